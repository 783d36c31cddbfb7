# A pipeline of six cores: their number, then source, destination and bandwidth.
6
0 1 120
1 2 360
2 3 360
3 4 90
4 5 90
5 2 40
