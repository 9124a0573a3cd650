## The figure `nuptiality`.

nuptiality = The curve of first marriage
    .intro = Across very different societies, first marriages follow much the same curve, only shifted and stretched. Try to lay it over the census.
    .held = The dots are held fixed: only the curve moves.

nuptiality-preset-standard = Fit Japan 2010
nuptiality-preset-free = With a free shape
nuptiality-preset-early = Early and universal
nuptiality-preset-compare = Japan beside Turkey in 1945

nuptiality-exercise-fit = The curve misses Japan's census by { $rmse_before } at a typical age. Move the sliders until it misses by about { $rmse }.
    .why = The best curve has a mean of { $age }, levels off at { $pem }, and misses by { $rmse }. It describes one census, not the life of any generation.
nuptiality-exercise-smam = Suppose the mean age rose from { $age_before } to { $age }. What would the SMAM become?
    .why = It does not keep up: it goes from { $smam_before } to { $smam }. It counts only marriages before fifty, and a late curve has many after that.

nuptiality-caveat-method = Proportions are fitted by least squares, each age group at its middle; counts of first unions by maximum likelihood.

nuptiality-tab-schedule = Marriages by age
nuptiality-tab-residuals = How well it fits
nuptiality-population = Population
    .help = Whose proportions ever married are drawn.
nuptiality-year = Year
    .help = Which of its tables. Where a table follows one generation, this is its year of birth.
nuptiality-fit = Start from
    .help = Sets the sliders to a fit.
nuptiality-fit-none = Nothing: fit it yourself
nuptiality-fit-standard = The best standard curve
nuptiality-fit-free = The best free shape
nuptiality-onset = Age when marriages begin
    .help = The further below the mean, the more spread out the weddings.
nuptiality-shape = Shape
    .help = 0.604 is the standard. Less gives a longer tail of late marriages.

nuptiality-smam = Singulate mean age (SMAM)
nuptiality-sd = Spread of ages (SD)
nuptiality-rmse = Typical miss
nuptiality-about = the curve
nuptiality-dots-and-curve = Dots observed; curve modelled

nuptiality-chart-married = Married by each age
nuptiality-axis-married = Women ever married
nuptiality-tip = { $name }, age { $age }: { $share }
nuptiality-best-fit = Best fit
nuptiality-fit-to = Best fit to { $name }
nuptiality-chart-weddings = Weddings at each age
nuptiality-axis-weddings = First marriages per 1,000 women a year
nuptiality-mean = Mean
nuptiality-chart-residuals = What the curve misses
nuptiality-axis-residuals = Observed minus model

nuptiality-sentence = On this curve, { $pem } of women would marry, at a mean age of { $age }. It misses the dots of { $place } by { $miss } at a typical age.
nuptiality-other = The best fit to { $name } has a mean age of { $age }, and levels off at { $pem }.
nuptiality-other-unfitted = No curve could be fitted to { $name }, so only its dots are drawn.
nuptiality-no-curve = There is no curve: marriages would have to begin before their mean age.
nuptiality-cross-section = A census shows different women at each age, and the older ones married under older customs. It is no forecast for the young.
nuptiality-fit-failed = The fit failed, and the table says why.
nuptiality-formula-curve = Ever married by age a. Q is the upper incomplete gamma function; u and b follow from the mean and the spread
nuptiality-formula-smam = Hajnal's mean age, from the proportions single (S)

nuptiality-table-fits = Best fits
nuptiality-column-form = Form
nuptiality-column-sd = SD
nuptiality-column-onset = Onset
nuptiality-column-age = Exact age
nuptiality-column-observed = Ever married, observed
nuptiality-column-residual = Residual
