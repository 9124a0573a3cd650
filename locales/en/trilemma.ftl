## The figure `trilemma`.

trilemma = The trilemma: pick two
    .intro = Late marriage, few births outside marriage, high fertility. Set any two and the third is decided for you.

trilemma-preset-japan = Japan's marriages
trilemma-preset-germany = Germany's
trilemma-preset-america = American
trilemma-preset-replacement = Replacement within marriage

trilemma-exercise-later = A country wants a TFR of { $tfr }. Its weddings move from { $age_before } to { $age }. What share of births must be outside marriage?
    .why = It rises from { $bu_before } to { $bu }. Women spend fewer of their fertile years married, so the other years must make up the difference.
trilemma-exercise-fewer = Keep the TFR at { $tfr }, and cut births outside marriage from { $bu_before } to { $bu }. How early must women marry?
    .why = At { $age }, instead of { $age_before }. That is the trilemma: high fertility and few births outside marriage rule out late marriage.

trilemma-caveat-catch-up = The birth rate of wives at each age is held fixed, and nobody divorces. In life those who marry late catch up in part, so this overstates what delay costs.
trilemma-caveat-map = The map is for one PEM, M and m. Each country has its own, so its observed TFR can differ from the band under it.

trilemma-solve = Work out
    .help = The one that the other two decide.
trilemma-solve-tfr = Children per woman
trilemma-solve-bu = Births outside marriage
trilemma-age = Marriage age
trilemma-population = Population
    .help = Whose marriages give M and m.
trilemma-year = Year
    .help = The year of that fit.
trilemma-bu = Births outside marriage (bu)
    .help = The share of all births.
trilemma-tfr = Children per woman (TFR)
    .help = Replacement is 2.08.
trilemma-worked-out = Worked out from the other two.

trilemma-chart = Children per woman, for every mix of the other two
trilemma-countries = Countries in 2017
trilemma-tip = { $name }: marriage at { $age }, { $bu } of births outside it, observed TFR { $tfr }
trilemma-table = Countries in 2017, observed
trilemma-column-country = Country

trilemma-sentence = Marriage at age { $age }, with { $bu } of births outside it, goes with { $tfr } children per woman.
trilemma-unheard-of = That is only arithmetic: no population has come near it.
trilemma-none = No such society exists. It is { $reason }.
trilemma-fitted = M and m start from a fit to ages 20-44 in { $whom }.
trilemma-not-fitted = This does not describe { $place }: M and m could not be fitted ({ $reason }), so they start at natural fertility.
trilemma-formula = Births within marriage, summed over ages 15 to 49
trilemma-formula-now = With the present values
