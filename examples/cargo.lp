\ Which crates should a van carry?
Maximize
 value: 41 a + 50 b + 49 c + 59 d + 45 e + 47 f + 42 g + 44 h + 52 i + 48 j
Subject To
 weight: 7 a + 8 b + 9 c + 10 d + 7 e + 9 f + 6 g + 8 h + 11 i + 9 j <= 40
 volume: 12 a + 9 b + 7 c + 11 d + 13 e + 6 f + 12 g + 8 h + 7 i + 10 j <= 45
Binary
 a b c d e f g h i j
End
