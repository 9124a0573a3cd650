## How numbers are written, and how parts are joined.

decimal-mark = .
between-sentences = {" "}
between-items = ,{" "}
between-clauses = ;{" "}

## A number with its unit. The suffix stands alone, in a heading or beside a box.

unit-share = { $digits }%
    .suffix = %
unit-points =
    { $count ->
        [one] { $digits } point
       *[other] { $digits } points
    }
    .suffix = points
unit-per-thousand = { $digits } per 1,000
    .suffix = per 1,000
unit-age =
    { $count ->
        [one] { $digits } year
       *[other] { $digits } years
    }
    .suffix = years
unit-years =
    { $count ->
        [one] { $digits } year
       *[other] { $digits } years
    }
    .suffix = years
unit-growth = { $digits }% a year
    .suffix = % a year
