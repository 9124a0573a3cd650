decimal-mark = .
between-sentences = {""}
between-items = 、
between-clauses = ／

unit-share = { $digits }%
    .suffix = %
unit-points = { $digits }ポイント
    .suffix = ポイント
unit-per-thousand = { $digits }‰
    .suffix = ‰
unit-age = { $digits }歳
    .suffix = 歳
unit-years = { $digits }年
    .suffix = 年
unit-growth = 年率{ $digits }%
    .suffix = %/年
