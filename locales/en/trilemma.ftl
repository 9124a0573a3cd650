## The figure `trilemma`.

trilemma = The trilemma: pick two
    .intro = Late marriage, few births outside marriage, high fertility. While wives' birth rates stay as they are, any two decide the third.
    .held = Those rates are held fixed at each age, and nobody divorces.

trilemma-preset-japan = Japanese wives' rates
trilemma-preset-germany = German wives'
trilemma-preset-america = American wives'
trilemma-preset-replacement = Replacement within marriage

trilemma-exercise-later = Suppose a country with Japanese wives' birth rates wanted a TFR of { $tfr }, and its weddings moved from { $age_before } to { $age }. What share of births would have to be outside marriage?
    .why = It would rise from { $bu_before } to { $bu }. Women would spend fewer of their fertile years married, so the other years would have to make up the difference.
trilemma-exercise-fewer = Keep the TFR at { $tfr }, and cut births outside marriage from { $bu_before } to { $bu }. How early would women have to marry?
    .why = At { $age }, instead of { $age_before }. That is the trilemma: at fixed birth rates for wives, high fertility and few births outside marriage rule out late marriage.

trilemma-caveat-catch-up = The birth rate of wives at each age is held fixed, and nobody divorces. In life those who marry late catch up in part, so this overstates what delay costs.
trilemma-caveat-map = The map is for one PEM, M and m. Each real country has its own, so the countries have a chart to themselves, and the map does not predict their TFR.

trilemma-solve = Work out
    .help = The one that the other two decide.
trilemma-solve-tfr = Children per woman
trilemma-solve-bu = Births outside marriage
trilemma-age = Marriage age
trilemma-population = Wives' birth rates of
    .help = Whose marriages give M and m.
trilemma-year = Year
    .help = The year of that fit.
trilemma-bu = Births outside marriage (bu)
    .help = The share of all births.
trilemma-tfr = Children per woman (TFR)
    .help = Replacement is 2.08.
trilemma-worked-out = Worked out from the other two.
trilemma-given = by the slider
trilemma-wives = wives of { $whom }
trilemma-own-rates = the M and m set here

trilemma-chart = Children per woman, for every mix
trilemma-whose = What-if: wives' rates of { $whom }, held fixed
trilemma-chart-countries = What countries really had
trilemma-countries = { $count } countries, 2017
trilemma-country-label = { $name } { $tfr }
trilemma-country = { $name }, 2017: marriage at { $age }, { $bu } of births outside it, and a TFR of { $tfr }
    .unlike = The map is no forecast for a real country. { $name }, 2017: marriage at { $age }, { $bu } of births outside it, and a TFR of { $tfr }.
trilemma-table = Countries in 2017, observed


trilemma-sentence = At the wives' birth rates of { $whom }, marriage at { $age } with { $bu } of births outside it would go with { $tfr } children per woman.
trilemma-no-share = At the wives' birth rates of { $whom }, marriages alone would give more children than that, so no share fits. A population with other rates can have these numbers.
trilemma-no-age = At the wives' birth rates of { $whom }, no marriage age from 18 to 45 would give that TFR. A population with other rates can have these numbers.
trilemma-unheard-of = That is only arithmetic: no population has come near it.
trilemma-fitted = M and m start from a fit to ages 20-44 in { $whom }.
trilemma-not-fitted = This does not describe { $place }: M and m could not be fitted ({ $reason }), so they start at natural fertility.
trilemma-formula = Births within marriage, summed over ages 15 to 49
trilemma-formula-now = With the present values
trilemma-see-world = See the countries in other years
