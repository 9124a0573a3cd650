decimal-mark = ,
between-sentences = {" "}
between-items = ,{" "}
between-clauses = ;{" "}

unit-share = { $digits } %
    .suffix = %
unit-points =
    { $count ->
        [one] { $digits } punto
       *[other] { $digits } puntos
    }
    .suffix = puntos
unit-per-thousand = { $digits } por mil
    .suffix = por mil
unit-age =
    { $count ->
        [one] { $digits } año
       *[other] { $digits } años
    }
    .suffix = años
unit-years =
    { $count ->
        [one] { $digits } año
       *[other] { $digits } años
    }
    .suffix = años
unit-growth = { $digits } % anual
    .suffix = % anual
