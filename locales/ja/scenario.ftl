basis-observed = 観察値
basis-derived = 導出値
basis-assumed = 仮定値
basis-modelled = モデル値
basis-what-if = 仮想値
basis-and-whom = { $basis }：{ $whom }
parts-rounded = 内訳は四捨五入しているため、合計とは正確に一致しません。

link-too-long = リンクが長すぎるため、先頭部分だけを読みました。
link-no-figure = 「{ $name }」という図はないため、{ $id }を表示しています。
link-no-parameter = { $name }={ $value }は、この図のパラメータではありません。
link-no-control = controls={ $value }は、この図の操作項目ではありません。
link-no-exercise = この図に「{ $value }」という練習問題はありません。
link-no-step = tour={ $value }は、この図でのツアーのステップではありません。
link-no-theme = theme={ $value }は、lightかdarkにしてください。
link-not-one = { $name }={ $value }は、1にしてください。
link-repeated = { $name }={ $value }は、リンクの後ろのほうで再び指定されています。
link-not-a-number = { $name }={ $value }は数値ではありません。
link-outside = { $name }={ $value }は、{ $low }〜{ $high }の範囲外です。
link-ambiguous = { $name }={ $value }は2通りに読めます。{ $thousands }か{ $decimal }と書いてください。
link-not-offered = { $name }={ $value }は使えません。使えるのは{ $options }です。
link-unknown-item = { $name }の「{ $value }」は、この図にあるコードや名前ではありません。
link-too-many = { $name }に指定できるのは{ $most }件までなので、残りは除きました。
link-unusable = { $name }={ $value }は使えません。{ $lack }
link-more-problems = ほかに{ $count }件ありました。
call-no-parameter = { $name }は{ $id }のパラメータではありません。
stored-unknown-format = 保存された表は、このバージョンのNuptiaでは読めない形式です。
stored-damaged = 保存された表は、{ $line }行目が壊れています。

param-view = 表示
    .help = どのグラフを表示するかです。
compare-none = なし
typed-outside = { $low }から{ $high }までの数値を入力してください。
typed-ambiguous = そのカンマは2通りに読めます。{ $thousands }か{ $decimal }と入力してください。
notice-preset-outside = { $label }は{ $wanted }になるところですが、範囲外のため、近いほうの端の値から始めます。
exercise-setting = { $label }：{ $value }。

population-own = { $name }（自分のデータ）
population-unnamed = マイデータ
population-lacks = この図で{ $name }を表示するには、{ $table }が必要です。
population-lacks-columns = この図で{ $name }を表示するには、{ $table }が必要です。足りない列は{ $columns }です。
need-rates = 同じ行にW、rw、ru、asfr、bwのうち3つ、または配偶関係別の女性人口と出生数
need-separate-sources = 導出値ではなく、それぞれ測定されたW、rw、asfr、bw
need-marital-rates = rwの列、または有配偶女性人口とその出生数
need-states = status、women、birthsの列
need-nuptiality = 未婚率か既婚率の列、または初めて結婚・同棲した年齢の列
need-pattern = 10代から40代後半までの未婚率か既婚率
need-survivors = 女性の生命表
need-asfr = 20歳以下から40歳以上までの年齢別出生率、または女性人口と出生数
need-duration-rates = 年齢別・結婚持続期間別の有配偶出生率

export-pair = { $label }：{ $value }
export-value = { $label }：{ $value }（{ $standing }）
export-pairs = { $pairs }。
export-ghost = 灰色の点や線は比較基準を示します。
export-source = { $source }。
export-sources = 出典：{ $sources }Nuptiaで作図。
export-citation = Nuptia「{ $title }」（インタラクティブな図）、{ $address } 。原資料：{ $sources }。
export-csv-head = 項目,値,単位,種類,対象
export-csv-note = 注
export-csv-source = 出典
