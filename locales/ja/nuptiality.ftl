nuptiality = 初婚の年齢曲線
    .intro = 大きく異なる社会でも、初婚は、位置と幅が違うだけのほぼ同じ曲線に従います。曲線をセンサスの点に重ねてみてください。
    .held = 点は固定で、動くのは曲線だけです。

nuptiality-preset-standard = 2010年の日本に当てはめる
nuptiality-preset-free = 形状も自由に
nuptiality-preset-early = 早婚で皆婚
nuptiality-preset-compare = 日本と1945年のトルコ

nuptiality-exercise-fit = 曲線は、日本の国勢調査から平均的に{ $rmse_before }ずれています。ずれが{ $rmse }ほどになるまで、スライダーを動かしてください。
    .why = 最もよく合う曲線は、平均が{ $age }で、{ $pem }で頭打ちになり、ずれは{ $rmse }です。これは1回の国勢調査を表すもので、どの世代の一生を表すものでもありません。
nuptiality-exercise-smam = 仮に平均年齢が{ $age_before }から{ $age }に上がったら、SMAMはいくつになるでしょうか。
    .why = 同じだけは上がらず、{ $smam_before }から{ $smam }になります。SMAMは50歳までの結婚しか数えませんが、晩婚の曲線ではそれ以降の結婚も多いからです。

nuptiality-caveat-method = 割合には、各年齢階級を中央の年齢に置いて最小二乗法で当てはめます。初めての結婚・同棲の件数には、最尤法で当てはめます。

nuptiality-tab-schedule = 年齢別の結婚
nuptiality-tab-residuals = 当てはまり
nuptiality-population = 対象人口
    .help = 既婚率を描く人口です。
nuptiality-year = 年次
    .help = どの表を使うかです。1つの世代を追った表では、その出生年です。
nuptiality-fit = 初期値
    .help = スライダーを当てはめの結果に合わせます。
nuptiality-fit-none = なし（自分で合わせる）
nuptiality-fit-standard = 最適な標準曲線
nuptiality-fit-free = 形状も自由な最適曲線
nuptiality-onset = 結婚が始まる年齢
    .help = 平均より低いほど、結婚年齢のばらつきが大きくなります。
nuptiality-shape = 形状
    .help = 0.604が標準です。小さくすると、晩婚側の裾が長くなります。

nuptiality-smam = 静態平均初婚年齢 (SMAM)
nuptiality-sd = 年齢の標準偏差 (SD)
nuptiality-rmse = 平均的なずれ
nuptiality-about = 曲線
nuptiality-dots-and-curve = 点は観察値、曲線はモデル値

nuptiality-chart-married = 各年齢までに結婚した割合
nuptiality-axis-married = 女性の既婚率
nuptiality-tip = { $name }、{ $age }歳：{ $share }
nuptiality-best-fit = 最適曲線
nuptiality-fit-to = 最適曲線：{ $name }
nuptiality-chart-weddings = 各年齢での初婚
nuptiality-axis-weddings = 女性千人あたり年間初婚数
nuptiality-mean = 平均
nuptiality-chart-residuals = 曲線からのずれ
nuptiality-axis-residuals = 観察値 − モデル値

nuptiality-sentence = 仮にこの曲線のとおりなら、女性の{ $pem }が平均{ $age }歳で結婚することになります。点（{ $place }）とのずれは、平均的に{ $miss }です。
nuptiality-other = { $name }に最もよく合う曲線は、平均が{ $age }歳で、{ $pem }で頭打ちになります。
nuptiality-other-unfitted = { $name }には曲線を当てはめられなかったため、点だけを描いています。
nuptiality-no-curve = 曲線を描けません。結婚が始まる年齢は、平均年齢より低くなければなりません。
nuptiality-cross-section = センサスでは年齢ごとに別の女性を見ており、年長の女性は昔の慣習のもとで結婚しました。若い世代の予測にはなりません。
nuptiality-fit-failed = 当てはめに失敗しました。理由は表にあります。
nuptiality-formula-curve = 年齢aまでの既婚率。Qは上側不完全ガンマ関数で、uとbは平均とばらつきから決まります
nuptiality-formula-smam = 未婚率 (S) から求めるヘイナルの平均年齢

nuptiality-table-fits = 最適な当てはめ
nuptiality-column-form = 曲線の形
nuptiality-column-sd = 標準偏差
nuptiality-column-onset = 開始年齢
nuptiality-column-age = 正確な年齢
nuptiality-column-observed = 既婚率（観察値）
nuptiality-column-residual = 残差
