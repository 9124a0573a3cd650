## A chart in words, for someone who cannot see it.

chart-spoken-title = { $title }.
chart-spoken-across = Across: { $title }.
chart-spoken-up = Up: { $title }.
chart-spoken-marks = Marked: { $labels }.

## On a chart.

chart-baseline = Baseline
# Two lines that lie on each other.
chart-same-line =
    { $first }
    = { $second }
