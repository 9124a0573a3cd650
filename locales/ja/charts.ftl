chart-spoken-title = { $title }。
chart-spoken-across = 横軸：{ $title }。
chart-spoken-up = 縦軸：{ $title }。
chart-spoken-marks = ラベル：{ $labels }。

chart-baseline = 比較基準
chart-same-line =
    { $first }
    = { $second }
