# A smoothing filter of 25 symmetric taps. It passes frequencies up to 0.08 cycles per sample to
# within 1%, and lets through as little as it can of those from 0.16 on.
param pi := 4 * atan(1);
set K := 0..12;

var a {K};
var leak;

minimize worst_leak: leak;

s.t. pass {f in interval[0, 0.08]}: 0.99 <= sum {k in K} a[k] * cos(2 * pi * k * f) <= 1.01;
s.t. stop_above {f in interval[0.16, 0.5]}: sum {k in K} a[k] * cos(2 * pi * k * f) <= leak;
s.t. stop_below {f in interval[0.16, 0.5]}: sum {k in K} a[k] * cos(2 * pi * k * f) >= -leak;
