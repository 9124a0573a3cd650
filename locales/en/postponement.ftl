## The figure `postponement`.

postponement = Malthus's remedy: marry later
    .intro = Without any birth control, how far could later marriage alone slow the growth of a population?
    .held = Wives' birth rates and the death rates are held fixed.

postponement-preset-bolivia = Bolivia's marriages, 1950
postponement-preset-bolivia-late = Bolivia, marrying late
postponement-preset-turkey = Turkey's, 1945
postponement-preset-turkey-late = Turkey, marrying late
postponement-preset-ireland = As late and as few as Ireland, 1941

postponement-exercise-stop = Bolivia's women married at { $sma_before }. With no birth control, the model's population would grow by { $r_before }. How fast would it grow with marriage at { $sma }, as Malthus advised?
    .why = It would slow to { $r }, but not stop. Daughters per woman would fall from { $nrr_before } to { $nrr }, and a generation would lengthen from { $mean_age_before } to { $mean_age }.
postponement-exercise-ages = Suppose Turkey's weddings were delayed from { $sma_before } to { $sma }. Draw the birth rate that you would expect at each age.
    .why = Birth rates would fall at the young ages, but rise a little at the older ages, because in Leasure's rates recent marriages are more fertile. That makes up for only a small part: the TFR would go from { $tfr_before } to { $tfr }.

postponement-caveat-scope = Nobody uses birth control, divorces, is widowed or has a child outside marriage. Of Leasure's patterns only Bolivia 1950 and Turkey 1945 are observed.
postponement-caveat-stable = The growth and the crude rates are those of the stable population that these rates would lead to. They are not what Bolivia or Turkey recorded.
postponement-caveat-ireland = Leasure concludes that marriage at 27 or 28 would check growth, but that so drastic a change is highly improbable for most societies. Ireland had low fertility with little birth control, but by never marrying as well: in 1941 its women married at 27.4, and 26% were single at 45-49.

postponement-tab-pattern = Marriage and births
postponement-tab-growth = Growth
postponement-tab-rates = The rates behind it
postponement-pattern = Marriage pattern
    .help = Sets the shape and both sliders.
postponement-age = Mean age at marriage
    .help = Mixes the pattern with the next earlier or later one.
postponement-rates = Birth rates of wives
    .help = By age and by duration of marriage.
pattern-bolivia = Bolivia 1950
pattern-bolivia-late = Bolivia, late
pattern-turkey = Turkey 1945
pattern-turkey-middle = Turkey, middle
pattern-turkey-late = Turkey, late

postponement-sma = Marriage age (SMA)
postponement-mean-age = Age of mothers
postponement-cbr = Crude birth rate (CBR)
postponement-cdr = Crude death rate (CDR)
postponement-about = { $pattern }, no birth control
postponement-lotka = Lotka's exact growth
postponement-none-deaths = needs deaths up to old age

postponement-chart-weddings = When women marry
postponement-axis-wedding = Age at marriage
postponement-axis-marrying = Women who marry at that age
postponement-chart-births = The births that would follow
postponement-chart-rates = Wives' birth rates, by age at the wedding
postponement-chart-newer = At any age, newer marriages have more births
postponement-rates-of = the rates of { $name }
postponement-wed-at = Wed at { $age }
postponement-chart-growth = Growth, by the age at marriage
postponement-chart-slows = Later marriage would slow growth
postponement-axis-r = Growth a year (r)
postponement-printed = Leasure's table 2
postponement-chart-split = Why growth would change
postponement-part-nrr = Number of daughters
postponement-part-generation = Length of generation
postponement-now = As set

postponement-sentence =
    { $trend ->
        [shrinks] If { $pem } of women married, at a mean age of { $age } and with no birth control, there would be { $tfr } children per woman. In the long run the population would shrink by { $growth }.
       *[grows] If { $pem } of women married, at a mean age of { $age } and with no birth control, there would be { $tfr } children per woman. In the long run the population would grow by { $growth }.
    }
postponement-improbable = Leasure thought so long a delay highly improbable for most societies. Ireland also had a quarter never marry.
postponement-formula-tfr = Births at each age sum the rate at each duration over the women who married that long ago
postponement-formula-r = Growth, with the mean age of mothers (A) as the length of a generation

postponement-table = Leasure's table 2
postponement-column-pattern = Pattern
postponement-as-printed = { $name }, as printed
postponement-published = Published
postponement-column-marrying = Marry at the start
postponement-table-rates = Births per 1,000 wives by age: { $name }
postponement-column-duration = Years married
