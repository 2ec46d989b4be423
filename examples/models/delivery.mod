# How long does a delivery take? A line through the median, which the two bad days do not bend.
set DAYS;
param stops {DAYS} > 0;
param minutes {DAYS};
param promise default 130;

var loading >= 0;
var per_stop;

minimize deviation: sum {d in DAYS} abs(minutes[d] - loading - per_stop*stops[d]);
subject to contract: loading + 20*per_stop <= promise;

data;
param: DAYS: stops minutes :=
  mon   8  66    tue  12  87    wed  15 190    thu  19 131
  fri  23 152    sat   5  47    sun  10 160 ;
