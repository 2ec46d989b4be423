# Where to put a mast, so that the worst of six losses is least, off the quarry and the pond.
set LINKS;
param a {LINKS};
param b {LINKS};
param c {LINKS};

var x;
var y <= 6;

minimize loss: max {k in LINKS} (a[k]*x + b[k]*y + c[k]);
subject to quarry: (x, y) outside wkt("POLYGON((-5 -2, -1 -1, 1 -4, 5 -2, 3 1, 4 4, -1 2.5, -4 4, -5 -2))");
subject to pond: (x, y) outside ellipse(-1, -2, 3, 1.5, 0.3);

data;
param: LINKS: a b c :=
  east  3 0.5 1    north  0.5 4 0    northwest -2 2.5 2
  west -3 -1  0    south -0.5 -3 2   southeast  2 -2  1 ;
