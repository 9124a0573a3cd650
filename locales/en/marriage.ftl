## The figure `marriage`.

marriage = Marriage, divorce and remarriage
    .intro = Follow a model generation of women in and out of marriage, count the children born along the way, and see whether it replaces itself.
    .held = The fertility of a lasting marriage is held fixed.

marriage-preset-1995 = Weddings like Japan's in 1995
marriage-preset-2020 = Like Japan's in 2020
marriage-preset-lasting = No divorce
marriage-preset-many = Many marriages

marriage-exercise-ending = Suppose { $ped } of marriages ended. There would be more weddings. Would there be more children?
    .a = Yes, more
    .b = No, just as many
    .c = No, fewer
    .why = Marriages per woman would rise from { $tmr_before } to { $tmr }, but children per marriage would fall from { $atmf_before } to { $atmf }, and the TFR from { $tfr_before } to { $tfr }.
marriage-exercise-linear = Without remarriage, the linear formula gives { $tfr_linear_before } and the full model { $tfr_before }. Would they still agree if { $per } remarried?
    .a = Yes, closely
    .b = No: the formula would give less
    .c = No: the formula would give more
    .why = They would give { $tfr_linear } and { $tfr }. The fault is this model's, not the formula's. It lets women remarry at any age, long after the line has reached zero, and the formula is meant for the ages at which women have children.

marriage-caveat-scope = Only the married have children, and men are left out. The risks of dissolution and remarriage do not depend on age, so this figure holds weddings at 70 or 110. They inflate the marriages per woman and their mean age, and pull the linear formula down; the paper's formula is not at fault.
marriage-caveat-shapes = The shapes are this figure's choice, not data: exponential times to dissolution and remarriage, and a gamma curve of shape 2 for births. The line here is before dissolution.

marriage-tab-states = States
marriage-tab-events = Events
marriage-tab-children = Children
marriage-tab-growth = Growth
marriage-year = Start from
    .help = A year of Japan sets marriage and the line; divorce and its timing stay an example.
marriage-example = An example
marriage-japan = Japan { $year }
marriage-ped = Marriages that end (PED)
    .help = By divorce or widowhood.
marriage-per = Of those, remarry (PER)
    .help = The share who marry again.
marriage-duration = Length of a marriage that ends
    .help = On average.
marriage-wait = Wait before remarrying
    .help = On average.
marriage-spacing = Time from wedding to a birth
    .help = On average.

marriage-tmr = Marriages per woman (TMR)
marriage-atmf = Children per marriage (ATMF)
marriage-tfr-linear = Linear TFR
marriage-tdr = Dissolutions (TDR)
marriage-trmr = Remarriages (TRMR)
marriage-mean-age = Age at all weddings
marriage-about = weddings like Japan's in { $year }

marriage-chart-moves = Moves per woman, in a lifetime
marriage-never = Never married
    .stacked =
        Never
        married
marriage-formerly = Formerly married
    .stacked =
        Formerly
        married
marriage-marry = Marry
marriage-end = End
marriage-remarry = Remarry
marriage-flow =
    { $name }
    { $flow }
marriage-children = { $tfr } children
marriage-chart-states = Women in each state
marriage-chart-events = Marriages begin and end
marriage-axis-events = Per 1,000 women a year
marriage-first = First marriages
marriage-dissolutions = Dissolutions
marriage-remarriages = Remarriages
marriage-chart-births = Births follow the weddings
marriage-area = Area: the TFR
marriage-chart-measures = Three measures of a marriage
marriage-axis-wedding = Age at the wedding
marriage-axis-measures = Children per marriage
marriage-gross = If nothing ends it
marriage-after-dissolution = After dissolution
marriage-after-deaths = After deaths too
marriage-chart-gap = The formula and this model's late weddings
marriage-axis-gap = Children per woman, from weddings up to that age
marriage-full = Full model
marriage-linear = Linear
marriage-chart-growth = Births settle on the stable path
marriage-axis-years = Years since these rates began
marriage-axis-growth = Births, against the steady level before year 0
marriage-stable = Stable path
marriage-births = Births

marriage-sentence = { $tmr } marriages per woman, with { $atmf } children each, would make { $tfr } children per woman.
marriage-linear-gives = The linear formula would give { $tfr }. Any gap is this model's doing: it holds weddings at any age, even 70 or 110, where the formula was never meant to apply.
marriage-late = Unrealistic: here { $share } of weddings come after { $old }, and the mean wedding age is { $mean }, because this model lets women marry at any age.
marriage-dies-out = The population would soon die out.
marriage-shrinks = In the long run the population would shrink by { $growth }.
marriage-grows = In the long run the population would grow by { $growth }.
marriage-formula-tmr = Marriages per woman
marriage-formula-tfr = Children per woman
marriage-formula-linear = The linear approximation, where c is the share of children that dissolution leaves
marriage-formula-nrr = Daughters, from the share of girls (g), births (b) and survival (l)
marriage-formula-lotka = Lotka's equation for the growth rate
marriage-table = The model, as means over age groups
marriage-column-gross = Children of a marriage, gross
