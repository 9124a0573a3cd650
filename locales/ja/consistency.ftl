consistency = 統計どうしは一致するか
    .intro = 婚内出生割合は、直接数えることも、ほかの3つの統計から計算することもできます。両者が違うなら、統計の間で定義が異なるか、どれかに誤りがあります。
    .held = ほかの3つの列は固定しています。

consistency-preset-england = イングランド・ウェールズ
consistency-preset-germany = ドイツ
consistency-preset-matched = ドイツ（年齢を調整）

consistency-exercise-germany = ドイツの点は、対角線から最大{ $max_gap_before }ずれています。一方の統計は、他方より半年若い母親を数えています。ASFRの年齢をどちらへ動かせばよいでしょうか。
    .a = 若いほうへ
    .b = 年長のほうへ
    .why = 正しく動かせば、R²は{ $r2_before }から{ $r2 }に上がり、最大の差は{ $max_gap }に縮まります。ずれの大半は定義の違いによるもので、どちらの統計も誤りではありません。
consistency-exercise-england = イングランド・ウェールズでは、差は{ $max_gap_before }以内です。仮に年齢に半年の誤差があれば、最大の差はどれくらいになるでしょうか。
    .why = { $max_gap }に広がることになります。出生率は年齢によって急に変わるため、半年でも大きな誤差です。

consistency-caveat-identity = この関係は恒等式なので、ずれは人々の行動については何も語らず、統計どうしの食い違いを表します。導出した列を含む行は、計算上必ず一致するため除いています。
consistency-caveat-shift = 年齢をずらした値は、年齢階級の間を補間した推定値です。

consistency-population = 対象人口
    .help = 別々に測定したW、rw、ASFR、bwが必要です。
consistency-year = 年次
    .help = 全年次をまとめて、または1つの年次だけを示します。
consistency-all-years = 全年次
consistency-every-year = { $place }、全年次
consistency-colour = 記号の区別
    .help = 記号で何を区別するかです。
consistency-shift = ASFRの年齢をずらす
    .help = その分だけ年長または年少の階級のASFRを推定し、各統計の年齢の意味が同じかを確かめます。
consistency-r2 = 一致度 (R²)
consistency-max-gap = 最大の差
consistency-none-flat = 割合がすべて同じ

consistency-chart-scatter = 実測値と計算値
consistency-axis-calculated = 計算値：W × rw / ASFR
consistency-axis-counted = 婚内出生割合の実測値 (bw)
consistency-diagonal = 完全な一致
consistency-chart-gaps = 年齢別にみた差
consistency-axis-age = 女性の年齢
consistency-axis-gap = 計算値 − 実測値
consistency-run = { $first }〜{ $last }
consistency-tip = { $year }年、{ $ages }歳：実測値{ $counted }、計算値{ $calculated }

consistency-sentence = { $whom }：割合の実測値と計算値の差は、最大で{ $gap }です。
    .would = { $whom }：仮にASFRの年齢をずらすと、両者の差は最大で{ $gap }になります。
consistency-agree = 統計どうしは一致しています。
consistency-disagree = 統計どうしが食い違っています。年齢の意味が同じか確かめてください。
consistency-formula = 最もずれの大きい行
consistency-column-row = 年次と年齢
consistency-column-counted = bw（実測値）
consistency-column-calculated = bw（計算値）
