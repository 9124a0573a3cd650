fertility-control = 夫婦の出生抑制
    .intro = 早婚の社会では、子ども数を制限する夫婦は早く産み終えるため、出生率は自然出生力よりも速く、年齢とともに下がります。それが曲線の形に表れます。
    .held = 点は固定で、動くのは曲線だけです。

fertility-control-preset-natural = 自然出生力
fertility-control-preset-taiwan-1960 = 台湾1960年
fertility-control-preset-taiwan-1970 = 台湾1970年
fertility-control-preset-both = 台湾：両年次
fertility-control-preset-japan = 日本1980年：晩婚

fertility-control-exercise-ages = 仮に出生抑制が{ $control_before }から{ $control }に強まるとします。各年齢の有配偶出生率を描いてください。
    .why = 最も若い年齢では、曲線はほとんど動きません。ここでの抑制とは、出生間隔をあけることではなく産み終えることで、若い夫婦はまだ目標の子ども数に達していないからです。妻1人あたりの子ども数は{ $children_before }人から{ $children }人に減ることになります。
fertility-control-exercise-taiwan = 台湾の有配偶女性の出生は、{ $year }年には{ $year_before }年よりずっと少なくなりました。水準が下がったのでしょうか、それとも抑制が強まったのでしょうか。
    .a = 水準が下がった
    .b = 抑制が強まった
    .c = 両方
    .why = 抑制が{ $fitted_control_before }から{ $fitted_control }に強まりました。水準はむしろ{ $fitted_level_before }から{ $fitted_level }に上がりました。夫婦は短い間に子どもを産み、そこで産み終えたのです。

fertility-control-caveat-ages = 当てはめには20-44歳を使います。10代の有配偶者は少なく、結婚時に妊娠していることも多いためです。

fertility-control-population = 対象人口
    .help = この人口の有配偶女性を描き、曲線を当てはめます。
fertility-control-year = 年次
    .help = 当てはめる年次です。
fertility-control-children = 20歳で結婚した場合の子ども数
fertility-control-level = 水準の推定値 (M)
fertility-control-control = 抑制の推定値 (m)
fertility-control-sum = 有配偶出生率の合計（子ども数ではない）
fertility-control-bend = 曲がりの推定値 (m)（出生抑制ではない）

fertility-control-chart = 年齢別の有配偶出生率
fertility-control-natural = 自然出生力
fertility-control-fitted = 当てはめ
fertility-control-not-fitted = 当てはめ対象外
fertility-control-tip = { $name }、{ $ages }歳：{ $rate }

fertility-control-sentence = 仮に水準が{ $level }、抑制が{ $control }なら、20歳から50歳まで結婚している女性の子ども数は{ $children }人になります（自然出生力では{ $natural }人）。
fertility-control-sentence-late = 仮にMが{ $level }、mが{ $control }なら、曲線の20歳から50歳までの出生率の合計は{ $children }になります。
fertility-control-late = この人口は晩婚なので、どの年齢でも妻の多くが新婚です。この場合、mは出生抑制の尺度にならず、合計は実際の妻の子ども数を大きく上回ります。
fertility-control-maybe-late = この表からは女性の結婚年齢がわかりません。晩婚であれば、mは出生抑制の尺度にならず、合計は実際の妻の子ども数を上回ります。
fertility-control-other = { $name }に最もよく当てはまるのは、Mが{ $level }、mが{ $control }の曲線です。
fertility-control-other-late = { $name }は早婚だと確認できないため、そのmが出生抑制を表すとは限りません。
fertility-control-see-taiwan = 早婚だった台湾を見る
fertility-control-on-counts = Mとmは、実数に対するポアソン尤度で推定しています。
fertility-control-on-rates = Mとmは、率の対数に対する最小二乗法で推定しています。
fertility-control-formula = 年齢aの自然出生力 (n) に水準を掛け、抑制で曲げたもの
