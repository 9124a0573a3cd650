contour = 婚内出生の割合
    .intro = この割合は、どれだけの女性が結婚しているかと、その女性たちがどれだけ産むかで決まります。点をドラッグするか、ある人口の推移をたどってみてください。
    .held = 動かしていないものはすべて固定しています。

contour-preset-a = Smithの帯：ASFR 102
contour-preset-b = Smithの帯：ASFR 115
contour-preset-england = イングランド・ウェールズ
contour-preset-japan = 日本
contour-preset-compare = 米国と日本の比較

contour-exercise-half = 仮に有配偶率が{ $w_before }から{ $w }へ半減し、全女性の出生率も有配偶出生率も変わらないとします。婚内出生割合は何%になるでしょうか。
    .why = 同じく半減し、{ $bw_before }から{ $bw }になります。全体の出生数を保つには、無配偶出生率が{ $ru_before }から{ $ru }にならなければなりません。
contour-exercise-target = ドイツのTFRは{ $year }年に{ $tfr_before }でした。仮に有配偶率と有配偶出生率はそのままで、目標を{ $tfr }に上げるとします。増える分の出生は、どこから来なければならないでしょうか。
    .a = すべて婚内出生から
    .b = 両方から、これまでと同じ割合で
    .c = すべて婚外出生から
    .why = すべて婚外出生からです。その場合、{ $ages }歳の無配偶出生率は{ $ru_before }から{ $ru }に、婚内出生割合は{ $bw_before }から{ $bw }になります。

contour-caveat-currently = SmithはWを初婚者の割合と呼んでいますが、そのデータはここでのデータと同じく、現在結婚している女性のものです。

contour-population = 対象人口
    .help = 推移を描く人口です。軸はこれに合わせます。
contour-tab-map = Smithの図
contour-tab-relative = 全年次
contour-trail = 各年次の点
    .help = Smithが用いた黒人女性と白人女性の系列は見つからなかったため、「Smithの帯」には軌跡がありません。
contour-trail-years = 描く
contour-trail-none = 描かない
contour-ages = 年齢
    .help = 女性の年齢階級です。
contour-year = 年次
    .help = 点とASFRをその年の値に合わせます。
contour-w = 有配偶率 (W)
    .help = その年齢階級で結婚している女性の割合です。
contour-tfr = 目標の合計特殊出生率 (TFR)
    .help = その年の出生率を全年齢で同じ倍率に変えて、ASFRを決めます。
contour-no-tfr = この年次は一部の年齢が欠けているため、もとになるTFRがありません。
contour-ru = 無配偶出生率 (ru)

contour-chart = 婚内出生割合
contour-bands-map = 帯はASFRが{ $asfr }の場合
contour-bands-relative = 帯はどのASFRでも正確
contour-bands-and-dots = { $bands }、点は各年次の表の値

contour-sentence = { $whom }：女性の{ $w }が有配偶で、その出生率は千人あたり{ $rw }だったため、出生の{ $bw }が婚内出生でした。無配偶女性の出生率は千人あたり{ $ru }でした。
    .would = 仮に女性の{ $w }が有配偶で、その出生率が千人あたり{ $rw }なら、出生の{ $bw }が婚内出生になります。残りの出生には、無配偶女性千人あたり{ $ru }の出生率が必要です。
contour-assumed = { $whom }：有配偶出生率は千人あたり{ $rw }でした。この表は、女性の{ $w }が有配偶で、出生はすべて婚内出生だと仮定しています。
    .would = 仮に女性の{ $w }が有配偶で、その出生率が千人あたり{ $rw }なら、出生の{ $bw }が婚内出生になります。残りの出生には、無配偶女性千人あたり{ $ru }の出生率が必要です。
contour-too-high = 仮に女性の{ $w }が有配偶で、その出生率が千人あたり{ $rw }なら、無配偶女性には千人あたり{ $ru }の出生率が必要になります。年に1,000を超える集団はないので、この点はありえません。
contour-beyond = 仮に女性の{ $w }が有配偶で、その出生率が千人あたり{ $rw }なら、婚内出生だけで女性千人あたり{ $married }になります。出生全体の{ $asfr }を上回るので、この点はありえません。
contour-other = { $whom }：{ $w }が有配偶で、その出生率は千人あたり{ $rw }、出生の{ $bw }が婚内出生でした。
contour-other-assumed = { $whom }：有配偶出生率は千人あたり{ $rw }でした。その表は、{ $w }が有配偶で、出生はすべて婚内出生だと仮定しています。
contour-other-lacks = { $name }：表にこの年齢階級がないため、描いていません。
contour-see-relative = 「全年次」ではすべて表示されます。
contour-left-out = { $count }年分は、列どうしが食い違うため除いています。
contour-formula = ここから導かれる無配偶出生率
