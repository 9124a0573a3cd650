chart-spoken-title = { $title }.
chart-spoken-across = Eje horizontal: { $title }.
chart-spoken-up = Eje vertical: { $title }.
chart-spoken-marks = Se señala: { $labels }.

chart-baseline = Referencia
chart-same-line =
    { $first }
    = { $second }
