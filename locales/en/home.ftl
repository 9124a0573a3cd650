## The figure `home`.

home = When women marry later, something has to give
    .intro = Unless wives catch up, either more children are born outside marriage or fewer are born at all. Move a slider and watch both.
    .held = In both, wives' birth rates are held fixed.

home-preset-1995 = Marry as early as Japan in 1995
home-preset-2015 = As late as in 2015
home-preset-2020 = As late as in 2020

home-exercise-later = Suppose weddings moved from { $age_before } to { $age }, and just as many women married in the end. At American birth rates, what share of births at 25-29 would still be within marriage?
    .why = Only { $bw } would be, down from { $bw_before }. Just { $w } of women that age would be married yet, against { $w_before }. If births stayed within marriage instead, the formula for Japan would fall from { $tfr_before } to { $tfr }.
home-exercise-all = Suppose every woman married, at the same ages. What would the TFR of { $tfr_before } on the second chart become?
    .why = It would reach { $tfr }, still short of replacement. { $pem_before } of women married already, so there is little to gain.

home-caveat-w = W comes from a model of first marriage. It takes the mean age of all marriages for that of first marriages, and counts everyone who has ever married as married now.
home-caveat-transition = The two charts are the two paths of the second demographic transition. In much of the West, later marriage came with more births outside it. In East Asia, where about 98% of births are still within marriage, it came with fewer births. The first chart is therefore not Japan, and the second is not the United States.

home-year = Marriages as fertile as Japan's in
    .help = Sets the line and the share of first marriages for the second chart.
home-population = Population
    .help = Whose years are drawn on the first chart.
home-w = Married at 25-29 (W)
home-about-w = from the sliders
home-about-tfr = Japan's wives of { $year }
home-rates-american = American rates at 25-29
    .chart = What-if: American birth rates at 25-29, held fixed
    .inline = American birth rates
home-rates-own = your rates at 25-29
    .chart = What-if: the birth rates you set for 25-29, held fixed
    .inline = the birth rates you set

home-chart-outside = Either births move outside marriage…
home-chart-fewer = …or fewer children are born
home-line = What-if: Japanese wives' birth rates of { $year }, held fixed

home-marriage = If women married at { $age }, { $w } would be married at 25-29.
home-outside = At { $rates } for those ages, { $bw } of births would be within marriage.
home-beyond = At { $rates } that is impossible: wives alone would have more births than there are.
home-too-high = At { $rates } that is impossible: some women would need over one birth a year.
home-fewer = At Japan's of { $year }, with none outside marriage, the TFR would be { $tfr }.
home-past-line = Japan's formula has no meaning at so late an age.
home-formula = Women married: the mean share ever married (G) from 25 to 30
