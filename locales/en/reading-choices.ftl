# The values of the readers' options, as menus show them.

reading-role =
    .place = Place
    .year = Year
    .age = Age
    .sex = Sex
    .status = Marital status
    .duration = Years married
    .age-at-union = Age at first union
    .measure = What is measured
    .sum = Add up its parts
    .pick = Keep one part
    .ignore = Not used

reading-measure =
    .women = Women
    .births = Births
    .married-women = Married women
    .cohabiting-women = Cohabiting women
    .unmarried-women = Unmarried women
    .married-births = Births within marriage
    .cohabiting-births = Births to cohabiting women
    .unmarried-births = Births outside marriage
    .w = Proportion married (W)
    .rw = Birth rate of married women (rw)
    .ru = Birth rate of unmarried women (ru)
    .asfr = Birth rate of all women (ASFR)
    .bw = Share of births within marriage (bw)
    .bu = Share of births outside marriage (bu)
    .ever-married = Proportion ever married
    .ever-married-exact = Proportion ever married by exact age
    .single = Proportion single
    .survivors = Survivors in a life table
    .children-ever-born = Children ever born per woman
    .infants = Own children under one
    .weight = Sampling weight

reading-standing =
    .married = Married
    .cohabiting = Cohabiting
    .unmarried = Unmarried
    .other = Unmarried, as a state of its own
    .unknown = Unknown
    .total = Total of all statuses
    .ignore = Not used

reading-unit =
    .one = Per woman, or from 0 to 1
    .hundred = Percent
    .thousand = Per 1,000
    .ten-thousand = Per 10,000
    .hundred-thousand = Per 100,000

reading-moment =
    .start = At the start of the year
    .middle = At mid-year, or as a mean
    .end = At the end of the year

reading-decimal =
    .point = A point: 1,234.5
    .comma = A comma: 1.234,5

reading-dash =
    .zero = Zero
    .unknown = Unknown

reading-ages =
    .five-year = Five-year groups
    .as-given = As the file gives them
    .total = Only the total of all ages

reading-age-definition =
    .completed = Age at last birthday
    .reached = Age reached during the year

reading-counting =
    .unique = Once
    .multiple = Once for each child

reading-contradictions =
    .refuse = Refuse them
    .keep = Keep them, to compare sources

reading-alphabet =
    .windows-1252 = Western European
    .macintosh = Western European, on a Mac
    .windows-1250 = Central European
    .iso-8859-2 = Central European, ISO
    .windows-1251 = Cyrillic
    .windows-1253 = Greek
    .windows-1254 = Turkish
    .windows-1257 = Baltic
    .shift-jis = Japanese
    .gbk = Simplified Chinese
    .big5 = Traditional Chinese
    .euc-kr = Korean

reading-scale =
    .ones = As they stand
    .thousands = In thousands
    .millions = In millions
    .other = To be multiplied by { $scale }

reading-accept = The numbers are right: use them
reading-block-rows = Rows { $first } to { $last }
reading-titled = { $name }: { $title }

# What each control is called.
reading-control =
    .sheet = Sheet
    .block = Block
    .encoding = Alphabet
    .decimal = Decimal mark
    .dash = A dash means
    .population = Name of the population
    .year = Year
    .date = When women were counted
    .measure = The numbers are
    .scale = The counts are
    .column = { $name } ({ $examples }…)
    .pick = Part of { $name } to keep
    .status = Status { $label }
    .unit = Unit of { $measure }
    .ages = Age groups
    .age-definition = The mother's age is
    .counting = Count a mother of twins
    .contradictions = Rows whose columns disagree
    .plausible = An unlikely result

# Nuptia's own tables.
reading-layout =
    .rates = Rates
    .counts = Counts
    .ever-married = Ever married
    .first-unions = First unions
    .life-table = Life table
    .durations = Rates by duration
    .children-ever-born = Children ever born
    .own-children = Own children
