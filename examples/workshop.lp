\ A workshop makes tables and chairs. The LP would make 3.75 and 2.25, but furniture comes whole.
Maximize
 profit: 8 tables + 5 chairs
Subject To
 hours: tables + chairs <= 6
 boards: 9 tables + 5 chairs <= 45
General
 tables chairs
End
