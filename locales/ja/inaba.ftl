inaba = 日本の結婚年齢と子ども数
    .intro = 出生のほぼすべてが婚内出生である社会では、女性1人あたり子ども数は、女性1人あたり結婚回数と1結婚あたり子ども数の積です。これにもとづく式から、結婚が遅れた場合に子どもがどれだけ減るかがわかります。
    .held = 1結婚あたり子ども数は、結婚年齢ごとに固定しています。

inaba-preset-1995 = 1995年
inaba-preset-2000 = 2000年
inaba-preset-2005 = 2005年
inaba-preset-2010 = 2010年
inaba-preset-2015 = 2015年
inaba-preset-2020 = 2020年
inaba-preset-table = 結婚だけが変わっていたら

inaba-exercise-which = 仮に{ $year }年以降の日本で結婚だけが変わり、結婚年齢が{ $age_before }から{ $age }に、結婚する割合が{ $pem_before }から{ $pem }になったとします。出生をより大きく減らすのはどちらでしょうか。
    .a = 結婚が遅くなること（晩婚化）
    .b = 結婚が減ること（非婚化）
    .why = 晩婚化です。式の値は{ $tfr_before }から{ $tfr }になり、内訳は晩婚化が{ $by_delay }、非婚化が{ $by_never }です。実際の日本のTFRは、そこまでは下がりませんでした。遅い結婚の出生力が高まったことが一因です。
inaba-exercise-early = 式の値{ $tfr_before }が人口置換水準に届くには、女性は何歳で結婚しなければならないでしょうか。式の値が{ $tfr }になるように年齢を合わせてください。
    .why = およそ{ $age }で、そのとき式の値は{ $tfr }になります。1歳早まるごとに増える子ども数は一定でわずかなので、何歳も早める必要があります。

inaba-caveat-scope = この式は婚外出生を数えません。また、直線が0に達する年齢より先では意味を持ちません。
inaba-caveat-gaps = この式は近似です。2005年まではTFRの観察値を上回り（2005年は11%）、2015年と2020年は12〜13%下回ります。各年のずれは表にあります。

inaba-year = 日本の年次
    .help = すべてのスライダーをその年の値に合わせます。
inaba-tab-years = 式と実際
inaba-tab-map = すべての組み合わせ
inaba-pfm = 初婚割合 (PFM)
    .help = 婚姻のうち、妻が初婚であるものの割合です。
inaba-by-delay = 結婚年齢による変化
inaba-tfr = 式によるTFR
inaba-by-rest = 夫婦の出生力と再婚による変化
inaba-by-never = 非婚による変化
inaba-period-tfr = その年のTFR
inaba-since-first = { $year }年から
inaba-since-baseline = 比較基準から

inaba-chart-line = 式では、遅いほど少ない
inaba-chart-flat = 直線が水平なら、年齢は影響しない
inaba-chart-years = 式の値と実際の推移
inaba-years-about = 日本。式には各年の結婚と直線を使用
inaba-chart-map = 2つの値の組み合わせごとの式の値
inaba-what-if = 仮想値：{ $tfr }
inaba-tip = { $year }年：式の値{ $tfr }、観察値{ $observed }

inaba-sentence = { $year }年の日本では、妻の平均結婚年齢は{ $age }歳で、その年の率が続けば女性の{ $pem }が結婚する計算でした。式による女性1人あたり子ども数は{ $tfr }人で、TFRの観察値は{ $observed }でした。
    .would = 仮に女性の{ $pem }が平均{ $age }歳で結婚するなら、式による女性1人あたり子ども数は{ $tfr }人になります。
inaba-past-line = この年齢では式による子ども数が負になってしまうため、式は意味を持ちません。
inaba-change =
    { $since ->
        [baseline] 比較基準からの式の値の変化は{ $whole }で、そのうち結婚年齢による分は{ $by_age }です。
       *[first] { $year }年からの式の値の変化は{ $whole }で、そのうち結婚年齢による分は{ $by_age }です。
    }

inaba-table-corners = 始点の直線でみた、始点から現在の設定まで（論文の表2）
inaba-column-pem = PEM { $pem }でのTFR
inaba-table-parts = 変化の内訳
inaba-column-children = 子ども数
inaba-part-age = 結婚年齢
inaba-part-never = 非婚
inaba-part-rest = 直線とPFM
inaba-part-age-first = 結婚年齢を先に動かした場合（論文の方法）
