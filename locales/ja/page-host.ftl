host-title = Nuptia：結婚は出生力をどう形づくるか
host-description = 結婚が出生力をどう形づくるかを示す、動かせる図です。授業にも、手元のデータにも使えます。

host-language-name = 日本語
host-language-offer = このページを日本語で読む
host-no-language = lang={ $value }は使えません。使えるのは{ $options }です。
host-language-not-loaded = 言語を読み込めなかったため、英語で表示しています。接続を確かめて、もう一度お試しください。

host-scripts-off = これは静止画です。動かすにはJavaScriptが必要ですが、無効になっています。
host-saved-still = ここではJavaScriptが無効なため、静止画を表示しています。図を動かすには、このファイルをダウンロードしてブラウザで開いてください。
host-still = これは静止画です。
host-not-drawn = ここではこの図を描けません。
host-needs-wasm = WebAssemblyが必要ですが、ブラウザかページのセキュリティポリシーにブロックされたか、読み込みに失敗しました。
host-too-old = このブラウザは古いため、図を動かせません。ChromeまたはEdge 109、Firefox 121、Safari 16.4以降が必要です。
host-open-on-site = 元のサイトで開く
host-crashed = Nuptia自体の不具合で停止しました。続けるには再読み込みしてください。次のリンクに停止時の状態が入っているので、開き直しや報告に使えます：
host-not-fetched = { $name }を読み込めませんでした。接続を確かめて、もう一度お試しください。
host-importer-not-loaded = ファイルの読み取り機能を読み込めませんでした。接続を確かめて、もう一度お試しください。

host-saved = { $name }を保存しました。
host-copied = コピーしました。
host-close = 閉じる
host-by-hand = 手動でコピー
host-by-hand-content = コピーする内容
host-text-by-hand = フレーム内ではダウンロードがブロックされることがあります。始まらない場合は、このテキストをコピーして{ $name }という名前のファイルに保存してください。
host-picture-by-hand = フレーム内ではダウンロードがブロックされることがあります。始まらない場合は、この画像を右クリックしてください。
host-clipboard-blocked = ここではクリップボードを使えません。テキストを選択してあるので、そのままコピーしてください。
host-address-is-local = このアドレスはお使いのコンピュータかネットワークの中だけのものなので、学生は開けません。先にサイトを公開するか、「書き出し」の「1つのファイルに保存」を使ってください。

host-data-in-link = データはリンクの中に入ります。
host-data-in-tab = データはリンクには大きすぎるため、このタブの中だけに残ります。共有するには、「書き出し」の「1つのファイルに保存」を使ってください。
host-data-not-kept = データはリンクには大きすぎ、このブラウザでは再読み込みすると消えます。「書き出し」の「1つのファイルに保存」を使ってください。
host-data-removed = 読み込んだデータを削除しました。
host-data-not-shared = 読み込んだデータはリンクには大きすぎるため、ほかの人には表示されません。「書き出し」の「1つのファイルに保存」を使ってください。
host-data-left-behind = データが大きすぎてこのリンクに入らなかったため、内蔵の例を表示しています。リンクの作成者に、保存したファイルをもらってください。
host-data-too-long = このリンクのデータは、Nuptiaが書き出す長さを超えているため、無視しました。
host-data-unknown = このリンクのデータは、このバージョンでは読めない形式です。
host-data-damaged = このリンクのデータは、壊れているか途中で切れているため、無視しました。

host-lesson-unknown = 「{ $value }」という内蔵レッスンはありません。あるのは{ $options }です。
host-lesson-left-behind = このレッスンは大きすぎて、リンクに入りませんでした。作成者に、保存したファイルをもらってください。
host-lesson-newer = このリンクのレッスンは、このバージョンでは読めない形式です。
host-lesson-damaged = このリンクのレッスンは、壊れているか途中で切れています。作成者に、リンクをもう一度送ってもらうか、保存したファイルをもらってください。
host-lesson-needs-script = このレッスンにはJavaScriptが必要ですが、ここでは無効になっています。このファイルをダウンロードして、ブラウザで開いてください。
host-editor-not-loaded = レッスンエディタを読み込めませんでした。接続を確かめて、もう一度お試しください。
