## The figure `tempo`.

tempo = Later, or fewer?
    .intro = While births are being put off, a year's fertility dips, even if every woman has as many children in the end. Only finished families tell later from fewer.
    .held = The shape of the curve by age is held fixed.

tempo-preset-later = Later, not fewer
tempo-preset-fewer = Later and fewer, at Japan's slope by marriage age
tempo-preset-sweden = Sweden
tempo-preset-czechia = Czechia
tempo-preset-japan = Japan

tempo-exercise-later = Suppose every woman still had { $children } children, but over { $span } births came to be { $delay } later. Draw each year's TFR.
    .why = It would dip to { $lowest_tfr }, and then come back to { $final_tfr }. Each year some births would slip into later years, so every year would look short, though no family would be smaller.
tempo-exercise-faster = Suppose the same delay of { $delay } took { $span } instead of { $span_before }. What would change?
    .a = Women would have fewer children
    .b = The TFR would dip lower, and families would be the same
    .c = Nothing but the length of the dip
    .why = Women would still have { $completed } each. But the TFR would dip to { $lowest_tfr } instead of { $lowest_tfr_before }. The dip measures how fast births move, not how many there are.

tempo-caveat-period = The period TFR adds up one year's birth rates at all ages. It is the family size of no real group of women.
tempo-caveat-loss = A loss near 0.08 is the slope of Inaba and Konishi's line for Japan. That line is by age at marriage, not age at birth, so it is only a guide.
tempo-caveat-cohorts = Completed families are five-year rates summed along each generation. For Japan they are up to 0.09 below the Human Fertility Database's, which uses single years.
tempo-japan-couples = Inaba and Konishi add that Japanese couples' completed families fell by 13% (2.19 in 1977, 1.9 in 2021), while the TFR fell by 44% (2.13 in 1970, 1.2 in 2023).

tempo-tab-model = In a model
tempo-tab-observed = As observed
tempo-children = Children per woman at the start
    .help = Before any birth is put off.
tempo-delay = Births come later by
    .help = How far the whole curve moves.
tempo-span = The change takes
    .help = The faster it is, the deeper the dip.
tempo-loss = Children lost per year of delay
    .help = At 0, every birth that is put off is made up.
tempo-elapsed = Years since it began
    .help = The year whose births by age are drawn.
tempo-country = Country
    .help = The ten whose generations can be followed.

tempo-lowest = Lowest TFR
tempo-lowest-between = Lowest TFR, { $from }–{ $to }
tempo-completed = Children in the end
tempo-final = TFR afterwards
tempo-latest = Latest TFR
tempo-imaginary = an imaginary population
tempo-halfway = women aged { $age } halfway through
tempo-born-in = { $name }, women born in { $born }
tempo-none = no children left

tempo-chart-time = One year's TFR, and finished families
tempo-cohorts-at = Modelled; each generation drawn at age { $age }
tempo-axis-time = Years since births began to be put off
tempo-period = One year's TFR
tempo-cohorts = Children in the end
tempo-now = Year { $year }: { $tfr }
tempo-chart-ages = Births by mother's age
tempo-area = Modelled; the shaded area is that year's TFR
tempo-before = Before
tempo-after = After
tempo-year = Year { $year }
tempo-chart-country = { $name }: years and generations
tempo-observed-cohorts-at = Observed; each generation drawn at age { $age }
tempo-chart-mothers = How old mothers were
tempo-tip-period = { $year }: a TFR of { $tfr }
tempo-tip-cohort = Women born in { $born } had { $children } children
tempo-column-cohort = Children in the end, of women then aged { $age }

tempo-no-delay = With no delay, the TFR would stay at { $children }, which is what every woman would have.
tempo-later = If births came { $delay } later over { $span }, the TFR would dip to { $lowest } and recover. Every generation would still have { $children } children.
tempo-fewer = If births came { $delay } later over { $span }, and some were never made up, the TFR would fall to { $lowest } and settle at { $last }. Women in the middle of the change would have { $completed } children, instead of { $children }.
tempo-all-lost = A delay of { $delay } would cost { $lost } children, and women start with only { $children }. Lower the loss or the delay.
tempo-families-held = { $name }: families held steady. Women born in { $from } had { $first } children, and those born in { $to } had { $last }.
tempo-families-shrank = { $name }: families really shrank. Women born in { $from } had { $first } children, and those born in { $to } had { $last }.
tempo-dipped = The TFR went lower, to { $tfr } in { $year }, though no finished generation had fewer than { $fewest }.
tempo-unfinished = Younger women have not finished, so nobody yet knows how much of the latest fall will be made up.

tempo-formula-tfr = The period TFR, where R is how much later births are by year t, and R′ how fast that grows
tempo-formula-shift = The delay so far, from t = 0 to the end of the span
tempo-formula-cohort = The children of women born in year c: the rate at each age a, in the year when they reached it
