# Where to put a pumping station between three wells. A pipe costs less per metre the longer it
# is, which leaves a local minimum at every well, and the ground round the origin is too soft.
set WELLS := 1..3;
param east {WELLS};
param north {WELLS};
param yield {WELLS};

var x >= -4, <= 6;
var y >= -4, <= 5;

minimize cost: sum {w in WELLS} yield[w] * ((x - east[w])^2 + (y - north[w])^2)^0.4;
s.t. firm: x^2 + 2*y^2 >= 6;

data;
param: east north yield :=
  1   -3   -2    3
  2    5   -1    3
  3    0.5  1    3.5;
