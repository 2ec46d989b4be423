# Two mills supply three towns. A route is used only if the price at its end pays for it.
set MILLS;
set TOWNS;
param capacity {MILLS};
param cost {MILLS, TOWNS};
param appetite {TOWNS};

var ship {MILLS, TOWNS};
var rent {MILLS};
var price {TOWNS};

s.t. route {m in MILLS, t in TOWNS}: ship[m,t] >= 0 complements cost[m,t] + rent[m] >= price[t];
s.t. output {m in MILLS}: rent[m] >= 0 complements sum {t in TOWNS} ship[m,t] <= capacity[m];
s.t. clearing {t in TOWNS}: price[t] >= 0 complements sum {m in MILLS} ship[m,t] >= appetite[t] - 2*price[t];

data;
param: MILLS: capacity := upper 40  lower 70;
param: TOWNS: appetite := north 60  east 50  south 45;
param cost: north east south :=
  upper       2     4     7
  lower       6     3     2 ;
