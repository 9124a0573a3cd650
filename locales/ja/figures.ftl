question-start = はじめに
question-outside = なぜ婚外出生が増えるのか
question-delay = 晩婚化で出生はどれだけ減るか
question-course = 女性はいつ、何回結婚するか
question-measure = どのように測るか

param-age = 平均結婚年齢
    .help = 結婚するときの女性の平均年齢です。
param-first-age = 平均初婚年齢
    .help = 初めて結婚するときの女性の平均年齢です。
param-pem = 生涯既婚率 (PEM)
    .help = 少なくとも1回は結婚する女性の割合です。
param-asfr = 全女性の出生率 (ASFR)
    .help = 図の全体で同じ値に固定します。
param-rw = 有配偶出生率 (rw)
    .help = 有配偶女性千人あたりの年間出生数です。
param-alpha = 直線の切片 (alpha)
    .help = x歳で始まる結婚の子ども数を alpha + beta x とします。
param-beta = 直線の傾き (beta)
    .help = 結婚が1年遅れるごとの子ども数の変化です。
param-level = 出生力の水準 (M)
    .help = 1が自然出生力の水準です。初期値は対象人口への当てはめの結果です。
param-control = 出生抑制 (m)
    .help = 0は抑制なしで、大きいほど夫婦は早く産み終えます。初期値は対象人口への当てはめの結果です。
param-life = 生命表
    .help = 女児のうち何人が各年齢まで生きるかを表します。
param-compare = 比較対象
    .help = 同じ軸に重ねる、もう1つの人口です。
param-compare-year = その年次
    .help = 比較対象の人口の年次です。
param-palette = 配色
    .help = 青の濃淡は、白黒でも、色覚の違いがあっても見分けられます。
palette-blue = 青の濃淡
palette-smith = Smithの4色

value-tfr = 合計特殊出生率 (TFR)
value-bw = 婚内出生割合 (bw)
value-bu = 婚外出生割合 (bu)
value-nrr = 純再生産率 (NRR)
value-r = 増加率 (r)

axis-age = 年齢
axis-tfr = 女性1人あたり子ども数
axis-w = 有配偶率 (W)
axis-rw = 有配偶女性千人あたり出生数 (rw)
axis-asfr = 女性千人あたり出生数 (ASFR)
axis-share-of-women = 女性に占める割合

column-year = 年次
column-ages = 年齢
column-part = 要因
column-share = 割合
column-mean-age = 平均年齢
column-w = 有配偶率 (W)
column-rw = 有配偶出生率 (rw)
column-ru = 無配偶出生率 (ru)
column-asfr = 全女性の出生率 (ASFR)

row-observed = すべて観察値です。
row-derived = 導出値：{ $names }。
row-rounding = 端数の丸め方で答えが変わります。
row-disagrees = 列どうしに{ $gap }の食い違いがあります。

country-name =
    { $code ->
        [ABW] アルバ
        [AFG] アフガニスタン
        [AGO] アンゴラ
        [AIA] アンギラ
        [ALB] アルバニア
        [AND] アンドラ
        [ARE] アラブ首長国連邦
        [ARG] アルゼンチン
        [ARM] アルメニア
        [ASM] 米領サモア
        [ATG] アンティグア・バーブーダ
        [AUS] オーストラリア
        [AUT] オーストリア
        [AZE] アゼルバイジャン
        [BDI] ブルンジ
        [BEL] ベルギー
        [BEN] ベナン
        [BES] オランダ領カリブ
        [BFA] ブルキナファソ
        [BGD] バングラデシュ
        [BGR] ブルガリア
        [BHR] バーレーン
        [BHS] バハマ
        [BIH] ボスニア・ヘルツェゴビナ
        [BLM] サン・バルテルミー
        [BLR] ベラルーシ
        [BLZ] ベリーズ
        [BMU] バミューダ
        [BOL] ボリビア
        [BRA] ブラジル
        [BRB] バルバドス
        [BRN] ブルネイ
        [BTN] ブータン
        [BWA] ボツワナ
        [CAF] 中央アフリカ
        [CAN] カナダ
        [CHE] スイス
        [CHL] チリ
        [CHN] 中国
        [CIV] コートジボワール
        [CMR] カメルーン
        [COD] コンゴ民主共和国
        [COG] コンゴ共和国
        [COK] クック諸島
        [COL] コロンビア
        [COM] コモロ
        [CPV] カーボベルデ
        [CRI] コスタリカ
        [CUB] キューバ
        [CUW] キュラソー
        [CYM] ケイマン諸島
        [CYP] キプロス
        [CZE] チェコ
        [DEU] ドイツ
        [DJI] ジブチ
        [DMA] ドミニカ国
        [DNK] デンマーク
        [DOM] ドミニカ共和国
        [DZA] アルジェリア
        [ECU] エクアドル
        [EGY] エジプト
        [ERI] エリトリア
        [ESH] 西サハラ
        [ESP] スペイン
        [EST] エストニア
        [ETH] エチオピア
        [FIN] フィンランド
        [FJI] フィジー
        [FLK] フォークランド諸島
        [FRA] フランス
        [FRO] フェロー諸島
        [FSM] ミクロネシア連邦
        [GAB] ガボン
        [GB-EAW] イングランド・ウェールズ
        [GB-SCT] スコットランド
        [GBR] イギリス
        [GEO] ジョージア
        [GGY] ガーンジー
        [GHA] ガーナ
        [GIB] ジブラルタル
        [GIN] ギニア
        [GLP] グアドループ
        [GMB] ガンビア
        [GNB] ギニアビサウ
        [GNQ] 赤道ギニア
        [GRC] ギリシャ
        [GRD] グレナダ
        [GRL] グリーンランド
        [GTM] グアテマラ
        [GUF] 仏領ギアナ
        [GUM] グアム
        [GUY] ガイアナ
        [HKG] 香港
        [HND] ホンジュラス
        [HRV] クロアチア
        [HTI] ハイチ
        [HUN] ハンガリー
        [IDN] インドネシア
        [IMN] マン島
        [IND] インド
        [IRL] アイルランド
        [IRN] イラン
        [IRQ] イラク
        [ISL] アイスランド
        [ISR] イスラエル
        [ITA] イタリア
        [JAM] ジャマイカ
        [JEY] ジャージー
        [JOR] ヨルダン
        [JPN] 日本
        [KAZ] カザフスタン
        [KEN] ケニア
        [KGZ] キルギス
        [KHM] カンボジア
        [KIR] キリバス
        [KNA] セントクリストファー・ネーヴィス
        [KOR] 韓国
        [KWT] クウェート
        [LAO] ラオス
        [LBN] レバノン
        [LBR] リベリア
        [LBY] リビア
        [LCA] セントルシア
        [LIE] リヒテンシュタイン
        [LKA] スリランカ
        [LSO] レソト
        [LTU] リトアニア
        [LUX] ルクセンブルク
        [LVA] ラトビア
        [MAC] マカオ
        [MAF] サン・マルタン
        [MAR] モロッコ
        [MCO] モナコ
        [MDA] モルドバ
        [MDG] マダガスカル
        [MDV] モルディブ
        [MEX] メキシコ
        [MHL] マーシャル諸島
        [MKD] 北マケドニア
        [MLI] マリ
        [MLT] マルタ
        [MMR] ミャンマー
        [MNE] モンテネグロ
        [MNG] モンゴル
        [MNP] 北マリアナ諸島
        [MOZ] モザンビーク
        [MRT] モーリタニア
        [MSR] モントセラト
        [MTQ] マルティニーク
        [MUS] モーリシャス
        [MWI] マラウイ
        [MYS] マレーシア
        [MYT] マヨット
        [NAM] ナミビア
        [NCL] ニューカレドニア
        [NER] ニジェール
        [NGA] ナイジェリア
        [NIC] ニカラグア
        [NIU] ニウエ
        [NLD] オランダ
        [NOR] ノルウェー
        [NPL] ネパール
        [NRU] ナウル
        [NZL] ニュージーランド
        [OMN] オマーン
        [PAK] パキスタン
        [PAN] パナマ
        [PER] ペルー
        [PHL] フィリピン
        [PLW] パラオ
        [PNG] パプアニューギニア
        [POL] ポーランド
        [PRI] プエルトリコ
        [PRK] 北朝鮮
        [PRT] ポルトガル
        [PRY] パラグアイ
        [PSE] パレスチナ
        [PYF] 仏領ポリネシア
        [QAT] カタール
        [REU] レユニオン
        [ROU] ルーマニア
        [RUS] ロシア
        [RWA] ルワンダ
        [SAU] サウジアラビア
        [SDN] スーダン
        [SEN] セネガル
        [SGP] シンガポール
        [SHN] セントヘレナ
        [SLB] ソロモン諸島
        [SLE] シエラレオネ
        [SLV] エルサルバドル
        [SMR] サンマリノ
        [SOM] ソマリア
        [SPM] サンピエール島・ミクロン島
        [SRB] セルビア
        [SSD] 南スーダン
        [STP] サントメ・プリンシペ
        [SUR] スリナム
        [SVK] スロバキア
        [SVN] スロベニア
        [SWE] スウェーデン
        [SWZ] エスワティニ
        [SXM] シント・マールテン
        [SYC] セーシェル
        [SYR] シリア
        [TCA] タークス・カイコス諸島
        [TCD] チャド
        [TGO] トーゴ
        [THA] タイ
        [TJK] タジキスタン
        [TKL] トケラウ
        [TKM] トルクメニスタン
        [TLS] 東ティモール
        [TON] トンガ
        [TTO] トリニダード・トバゴ
        [TUN] チュニジア
        [TUR] トルコ
        [TUV] ツバル
        [TWN] 台湾
        [TZA] タンザニア
        [UGA] ウガンダ
        [UKR] ウクライナ
        [URY] ウルグアイ
        [USA] 米国
        [UZB] ウズベキスタン
        [VCT] セントビンセント・グレナディーン
        [VEN] ベネズエラ
        [VGB] 英領ヴァージン諸島
        [VIR] 米領ヴァージン諸島
        [VNM] ベトナム
        [VUT] バヌアツ
        [WLF] ウォリス・フツナ
        [WSM] サモア
        [XKX] コソボ
        [YEM] イエメン
        [ZAF] 南アフリカ
        [ZMB] ザンビア
        [ZWE] ジンバブエ
       *[other] { $name }
    }
column-country = 国・地域
see-tempo = 第三の答え：遅くなっても減るとは限らない

year-undated = 不明
place-and-year = { $place }、{ $year }年
place-and-ages = { $place }、{ $ages }歳
ages-under = { $end }歳未満
ages-none = –
ages-covered = 年齢についての合計は{ $ages }歳が対象です。
ages-left-out = { $ages }歳は、数値がないため除いています。
named-value = { $name }：{ $value }
model = モデル
replacement = 人口置換水準
replacement-level = 置換水準：{ $tfr }
tfr-of = TFR { $tfr }
tfr-under = TFR { $high }未満
tfr-between = { $low }–{ $high }
tfr-over = { $low }以上
waterfall-no-change = 変化なし
all-marital = この表は、すべての出生を婚内出生として数えています。これは仮定であり、観察結果ではありません。

map-band-0 =
    婚内出生が
    50%未満
map-band-50 = 50–75%
map-band-75 = 75–90%
map-band-90 = 90–100%
map-beyond =
    ありえない：
    100%超
map-point-impossible = ありえない
map-none-beyond = 限界線の外
map-tip = { $name }、{ $year }年：婚内出生割合{ $bw }（W { $w }、rw { $rw }、ASFR { $asfr }）
map-axis-relative = 有配偶出生率と全女性の出生率の比 (rw / ASFR)
map-too-high = ありえない：年1人超の出生
map-key = { $name }：{ $years }年分中{ $drawn }年分
map-left-out = { $count }年分は除いています。出生率がこの図の値から離れすぎていて、帯が当てはまらないためです。
map-formula = 婚内出生割合（1を超えることはありません）
map-caveat = 図の帯はASFRを1つの値に固定したものですが、実際のASFRは年次ごとに異なりました。限界線の内側にあり、帯から読める値と実際のbwとの差が5ポイント以内の年次だけを描いています。

japan-formula = 女性1人あたり結婚回数と1結婚あたり子ども数の積（負の値には意味がありません）
japan-table = 日本：Inaba・Konishiの表1
japan-column-formula = 式によるTFR
japan-column-printed = 掲載されたTFR
japan-column-observed = 期間TFR（観察値）
japan-column-gap = 式と観察値のずれ
japan-misprint = 掲載されたTFRは、その行の値からは導けません
japan-key-formula = 式
japan-key-observed = 日本の観察値
japan-tip = 日本、{ $year }年：結婚年齢{ $age }歳、TFRの観察値{ $observed }
japan-really = これは実際に起きたことではありません。日本の結婚がこのようになったのは{ $year }年で、その年のTFRは{ $observed }でした。
