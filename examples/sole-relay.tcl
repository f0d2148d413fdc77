# For `meshaudit model run --movement`: five devices in a bent line, each in range of the next.
# Node 5 stands nearest to the centre, so --hostile takes it over. Only node 2 hears it.
$node_(0) set X_ 0.0
$node_(0) set Y_ 8.0
$node_(1) set X_ 3.5
$node_(1) set Y_ 0.0
$node_(2) set X_ 12.0
$node_(2) set Y_ 1.0
$node_(3) set X_ 20.5
$node_(3) set Y_ 0.0
$node_(4) set X_ 24.0
$node_(4) set Y_ 8.0
$node_(5) set X_ 12.0
$node_(5) set Y_ 6.0
