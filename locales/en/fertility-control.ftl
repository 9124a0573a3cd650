## The figure `fertility-control`.

fertility-control = Birth control within marriage
    .intro = Where women marry young, couples who limit their families stop early, so their birth rate falls away with age faster than nature's. The shape of the curve shows it.
    .held = The dots are held fixed: only the curve moves.

fertility-control-preset-natural = Natural fertility
fertility-control-preset-taiwan-1960 = Taiwan 1960
fertility-control-preset-taiwan-1970 = Taiwan 1970
fertility-control-preset-both = Taiwan: both years
fertility-control-preset-japan = Japan 1980: late marriage

fertility-control-exercise-ages = Suppose the control rose from { $control_before } to { $control }. Draw wives' birth rate at each age.
    .why = The curve hardly moves at the youngest ages. Control here means stopping, not spacing, and young couples have not reached their goal. A wife's children would fall from { $children_before } to { $children }.
fertility-control-exercise-taiwan = Taiwan's wives had far fewer children in { $year } than in { $year_before }. Did the level fall, or did the control rise?
    .a = The level fell
    .b = The control rose
    .c = Both
    .why = The control rose, from { $fitted_control_before } to { $fitted_control }. The level even went up, from { $fitted_level_before } to { $fitted_level }: couples had children quickly and then stopped.

fertility-control-caveat-ages = The fit covers ages 20-44. Married teenagers are few, and often pregnant at the wedding.

fertility-control-population = Population
    .help = Whose married women are drawn and fitted.
fertility-control-year = Year
    .help = The year of the fit.
fertility-control-children = Children if married from 20
fertility-control-level = Fitted level (M)
fertility-control-control = Fitted control (m)
fertility-control-sum = Sum of wives' rates, not a family size
fertility-control-bend = Fitted bend (m), not birth control

fertility-control-chart = Fertility within marriage, by age
fertility-control-natural = Natural fertility
fertility-control-fitted = Fitted
fertility-control-not-fitted = Not fitted
fertility-control-tip = { $name }, ages { $ages }: { $rate }

fertility-control-sentence = At a level of { $level } and a control of { $control }, a woman married from 20 to 50 would have { $children } children, against { $natural } under natural fertility.
fertility-control-sentence-late = With M at { $level } and m at { $control }, the curve's rates from 20 to 50 would sum to { $children }.
fertility-control-late = Marriage is late here, so many wives of every age are newly wed. Then m does not measure birth control, and the sum is far more than wives really have.
fertility-control-maybe-late = The table does not say when women marry. If they marry late, m does not measure birth control, and the sum is more than wives really have.
fertility-control-other = The best fit to { $name } has M at { $level } and m at { $control }.
fertility-control-other-late = For { $name }, marriage is not known to be early, so its m need not measure birth control.
fertility-control-see-taiwan = See Taiwan, where women married young
fertility-control-on-counts = M and m are fitted by Poisson likelihood on the counts.
fertility-control-on-rates = M and m are fitted by least squares on the logarithms of the rates.
fertility-control-formula = Natural fertility (n) at age a, scaled by the level and bent by the control
