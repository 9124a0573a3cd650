## The figure `home`.

home = When women marry later, something has to give
    .intro = Either more children are born outside marriage, or fewer are born at all. Move a slider and watch both.

home-preset-1995 = Japan's marriage in 1995
home-preset-2015 = In 2015
home-preset-2020 = In 2020

home-exercise-later = Weddings move from { $age_before } to { $age }, and just as many women marry in the end. Will most births at 25-29 still be within marriage?
    .why = No: only { $bw } are, down from { $bw_before }. Just { $w } of women that age are married yet, against { $w_before }. If births stayed within marriage instead, the TFR would fall from { $tfr_before } to { $tfr }.
home-exercise-all = Suppose every woman married, at the same ages. Would the TFR of { $tfr_before } reach replacement?
    .why = No: it reaches { $tfr }. Nearly all women married already, so there was little to gain. The age at marriage matters more.

home-caveat-w = W comes from a model of first marriage. It takes the mean age of all marriages for that of first marriages, and counts everyone who has ever married as married now.

home-year = Marriages as fertile as Japan's in
    .help = Sets the line and the share of first marriages for the second chart.
home-population = Population
    .help = Whose years are drawn on the first chart.
home-w = Married at 25-29 (W)

home-chart-outside = Either births move outside marriage…
home-chart-fewer = …or fewer children are born
home-line = Japan's marriages of { $year }

home-marriage =
    { $timing ->
        [up] Women marry { $delay } later
        [down] Women marry { $delay } earlier
       *[same] Women marry at { $age } on average
    }{ $share ->
        [up] , and more of them do,
        [down] , and fewer of them do,
       *[same] ,
    } so { $w } are married in their late twenties.
home-outside = If births hold steady, { $bu } of them are outside marriage.
home-beyond = Births cannot hold steady: with so many married, wives alone would have more births than there were.
home-fewer = If only the married have children, there are { $tfr } per woman.
home-past-frontier = Some black dots lie past the frontier, because those years had a higher ASFR than this map's { $asfr }.
home-formula = Women married: the mean share ever married (G) from 25 to 30
