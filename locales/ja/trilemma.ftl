trilemma = トリレンマ：選べるのは2つ
    .intro = 晩婚、少ない婚外出生、高い出生率。有配偶出生率が変わらないかぎり、どれか2つを決めれば、残る1つも決まります。
    .held = 有配偶出生率は年齢ごとに固定し、離婚はないものとします。

trilemma-preset-japan = 日本の妻の出生率
trilemma-preset-germany = ドイツの妻
trilemma-preset-america = 米国の妻
trilemma-preset-replacement = 婚内出生だけで置換水準

trilemma-exercise-later = 仮に有配偶出生率が日本と同じ国がTFR { $tfr }を目指し、結婚年齢が{ $age_before }から{ $age }に上がるとします。出生の何%が婚外出生でなければならないでしょうか。
    .why = { $bu_before }から{ $bu }に上がることになります。再生産期間のうち結婚している年数が短くなるので、それ以外の期間で差を埋めなければならないからです。
trilemma-exercise-fewer = TFRを{ $tfr }に保ったまま、婚外出生割合を{ $bu_before }から{ $bu }に下げてください。女性は何歳で結婚しなければならないでしょうか。
    .why = { $age_before }ではなく{ $age }です。これがトリレンマです。有配偶出生率が一定なら、高い出生率と少ない婚外出生は、晩婚とは両立しません。

trilemma-caveat-catch-up = 各年齢の有配偶出生率は固定し、離婚はないものとしています。現実には、遅く結婚した人は遅れの一部を取り戻すので、この図は晩婚化の影響を過大に示します。
trilemma-caveat-map = この図は、1組のPEM、M、mについてのものです。実際の国はそれぞれ値が異なるため、各国は別のグラフに示します。この図は各国のTFRを予測するものではありません。

trilemma-solve = 求めるもの
    .help = ほかの2つから決まる値です。
trilemma-solve-tfr = 合計特殊出生率
trilemma-solve-bu = 婚外出生割合
trilemma-age = 結婚年齢
trilemma-population = 有配偶出生率をとる人口
    .help = この人口の夫婦からMとmを求めます。
trilemma-year = 年次
    .help = その当てはめの年次です。
trilemma-bu = 婚外出生割合 (bu)
    .help = すべての出生に占める割合です。
trilemma-tfr = 合計特殊出生率 (TFR)
    .help = 人口置換水準は2.08です。
trilemma-worked-out = ほかの2つから求めた値です。
trilemma-given = スライダーの値
trilemma-wives = { $whom }の妻
trilemma-own-rates = ここで設定したMとm

trilemma-chart = 組み合わせごとの女性1人あたり子ども数
trilemma-whose = 仮想：妻の出生率を固定（{ $whom }）
trilemma-chart-countries = 各国の実際の値
trilemma-countries = { $count }か国、2017年
trilemma-country-label = { $name } { $tfr }
trilemma-country = { $name }、2017年：結婚年齢{ $age }歳、婚外出生割合{ $bu }、TFR { $tfr }
    .unlike = この図は実際の国の予測ではありません。2017年の{ $name }は、結婚年齢{ $age }歳、婚外出生割合{ $bu }で、TFRは{ $tfr }でした。
trilemma-table = 2017年の各国（観察値）

trilemma-sentence = 仮にこの有配偶出生率（{ $whom }）のもとで、結婚年齢が{ $age }歳、婚外出生割合が{ $bu }なら、女性1人あたり子ども数は{ $tfr }人になります。
trilemma-no-share = この有配偶出生率（{ $whom }）では、婚内出生だけでその子ども数を超えることになるため、当てはまる割合はありません。出生率の異なる人口なら、この値もありえます。
trilemma-no-age = この有配偶出生率（{ $whom }）では、18歳から45歳までのどの結婚年齢でも、そのTFRにはなりません。出生率の異なる人口なら、この値もありえます。
trilemma-unheard-of = これは計算上の値にすぎず、これに近づいた人口はありません。
trilemma-fitted = Mとmの初期値は、{ $whom }の20-44歳への当てはめの結果です。
trilemma-not-fitted = これは{ $place }を表していません。Mとmを推定できなかったため（{ $reason }）、自然出生力を初期値にしています。
trilemma-formula = 15歳から49歳までの婚内出生の合計
trilemma-formula-now = 現在の値を入れた場合
trilemma-see-world = ほかの年次の各国を見る
