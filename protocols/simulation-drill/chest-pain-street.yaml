format: 1
kind: scenario
title:
  ja: 訓練通報3：冬の朝、路上から
  en: "Drill call 3: a winter morning, from the street"
summary:
  ja: 通りかかった人からの通報です。
  en: The caller is a passer-by.
cite:
  ja: 想定3
  en: Scenario 3
case:
  ja: 散歩中に胸が痛くなった、狭心症のある70歳の男性。通話中に心停止になる。
  en: A man of 70 with angina has chest pain on a walk. He arrests during the call.
setup:
  - ja: 通報者は通勤中の通行人。症状や持病は、本人に尋ねてから答える。
    en: The caller is on the way to work. Ask the patient before answering about his symptoms or history.
  - ja: 痛みは約15分前から。座り込み、意識ははっきりしている。顔は白く、冷や汗があり、息は速く苦しそう。
    en: The pain began about 15 minutes ago. He is sitting and alert, pale and in a cold sweat, with fast, laboured breathing.
  - ja: 高血圧と狭心症で、近所の医院に通っている。10分前にニトログリセリンを使ったが、よくならない。
    en: He sees a local doctor for high blood pressure and angina. He took nitroglycerin 10 minutes ago, and it has not helped.
  - ja: 目の前のコンビニにAEDがある。人は大勢いるが、心肺蘇生やAEDのできる人はいない。
    en: The shop in front of them has an AED. There are many people, but none knows CPR or how to use it.
queries:
  - id: nitroglycerin
    query:
      ja: ニトログリセリンを使ったのは、原典の想定では10分前、通話例では5分前。想定に合わせ、時刻は採点しない。
      en: The nitroglycerin was taken 10 minutes ago in the source's brief, and 5 in its sample call. The brief is followed, and the time is not graded.
  - id: sample-omits
    query:
      ja: 原典の通話例は、チェック項目にあるAEDの手配と「反応がなくなったら知らせて」を省いている。チェック項目のほうに従う。
      en: The source's sample call neither sends for the AED nor asks to be told if he stops responding, though its checklist does both. The checklist is followed.
  - id: whom-to-encourage
    query:
      ja: 原典は、胸骨圧迫中に励ます相手を傷病者と書いている。通報者のことと読んだ。
      en: The source says to encourage the patient during compressions. It is read as meaning the caller.
  - id: pain-site
    query:
      ja: 原典のチェック項目は痛む場所も挙げるが、通話例は尋ねていない。通報者が初めに「胸」と言うため、尋ねなくても減点しない。
      en: The source's checklist also names the site of the pain, which its sample call never asks. The caller begins by saying that it is the chest, so not asking costs nothing.
  - id: whose-husband
    query:
      ja: 原典の通話例では、通行人のはずの通報者が傷病者を「旦那さん」と呼ぶ。想定どおり、他人どうしとした。
      en: In the source's sample call the passer-by once calls the patient "the husband". They are kept as strangers, as the brief has it.
  - id: quality
    query:
      ja: 原典は通話例の最後で、胸骨圧迫の質を保つ指導も確かめているが、番号の付いたチェック項目にはない。別の項目にはしていない。
      en: The source's sample call ends by asking whether the quality of compressions was kept up, but its numbered checklist does not. It is not a separate point here.
  - id: marking
    query:
      ja: 原典は「すぐに」などと書くだけで、秒数、必須の項目、合格点を定めていない。これらはこの教材で決めた目安である。
      en: The source says only "at once" or the like, and sets no time limit, essential point or pass mark. Those used here are this handbook's own.
protocols: [intake]
replies:
  address:
    ja: みなと区汐見町3丁目7番の路上です。
    en: In the street, at 3-7 Shiomi-cho, Minato-ku.
  confirm-place:
    ja: はい、コンビニの前です。
    en: Yes, outside the convenience store.
  caller-details:
    ja: 川原です。番号は、今かけている携帯です。
    en: Kawahara. The number is this mobile.
  what-happened:
    ja: 道に男の人が座り込んでいて。急に胸が痛くなって動けないから、救急車を呼んでほしいそうです。
    en: There's a man sitting in the road. He says his chest suddenly hurt and he can't move, and he wants an ambulance.
  is-patient:
    ja: いえ、私は通りかかっただけです。
    en: No, I was just passing.
  age-sex:
    ja: 男の人で、70歳だそうです。
    en: A man. He said he's 70.
  duration:
    ja: 痛み出したのは、15分ほど前だそうです。
    en: He said it began about 15 minutes ago.
  choking-check:
    ja: いえ、何も詰まっていません。
    en: No, he isn't choking.
  bleeding-check:
    ja: 血は出ていません。
    en: There's no blood.
  colour:
    ja: 顔が真っ白です。
    en: His face is white.
  cold-sweat:
    ja: 冷や汗をかいています。
    en: He's in a cold sweat.
  helpers:
    ja: はい、人は大勢います。
    en: Yes, there are lots of people.
  call-help:
    ja: すみません、手を貸してください！……何人か来てくれました。
    en: Excuse me, I need help! …A few people have come.
  ask-aed:
    ja: 目の前のコンビニに、置いてあります。
    en: The shop right here has one.
  fetch-aed:
    ja: 近くの人に、コンビニへ取りに行ってもらいました。
    en: I've sent someone into the shop for it.
stages:
  - id: pain
    label:
      ja: 胸の痛み
      en: Chest pain
    protocols: [chest-pain]
    replies:
      patient-state:
        ja: 道に座り込んで、動けないでいます。
        en: He's sitting on the ground and can't move.
      check-response:
        ja: はい、話はできます。
        en: Yes, he can talk.
      check-breathing:
        ja: はあはあと、速くて苦しそうな息です。
        en: He's panting, fast and laboured.
      breathless:
        ja: はい、息が苦しいそうです。
        en: Yes, he says it's hard to breathe.
      pain-site:
        ja: 胸が、ぎゅっと締まるように痛いそうです。
        en: He says his chest feels squeezed.
      forms#chest-pain:
        ja: はい、胸が痛いそうです。
        en: Yes, he says his chest hurts.
      forms#chest-discomfort:
        ja: はい、胸が苦しいそうです。
        en: Yes, he says his chest feels bad.
      forms#chest-tightness:
        ja: はい、そんな感じだそうです。
        en: Yes, he says it's just like that.
      forms#sudden-severe-pain:
        ja: はい、歩いていて急にだそうです。
        en: Yes, suddenly, as he was walking.
      forms#sudden-breathlessness:
        ja: はい、息も苦しいそうです。
        en: Yes, he says it's hard to breathe too.
      forms#circumstances:
        ja: ウォーキングの途中だったそうです。
        en: He says he was out for a walk.
      first-time:
        ja: 前にも何度かあったけれど、ここまで長いのは初めてだそうです。
        en: He's had it a few times, but never for this long.
      history:
        ja: 血圧が高いのと狭心症で、近所の医院に通っているそうです。
        en: He sees a local doctor for high blood pressure and angina.
      heart-history:
        ja: 狭心症で、近所の医院に通っているそうです。
        en: He sees a local doctor for angina.
      medicines:
        ja: 10分前にニトロを舌の下に入れたのに、効かないそうです。
        en: He put a nitro tablet under his tongue 10 minutes ago, and it hasn't helped.
      rest:
        ja: 分かりました。座ったままでいてもらいます。
        en: All right. I'll keep him sitting.
      keep-warm:
        ja: 私のコートを掛けました。
        en: I've put my coat over him.
    model: [fire-or-ambulance, address, what-happened, dispatch, reassure, check-response, check-breathing, pain-site, urgency-red, add-pa, duration, first-time, history, medicines, helpers, ask-aed, fetch-aed, tell-me, rest, keep-warm, brief-crew]
    cue: [rest]
    wait: 20
  - id: arrest
    label:
      ja: 心停止
      en: Cardiac arrest
    arrest: true
    report:
      ja: えっ、ちょっと！ この人、意識がなくなりました！
      en: Hey, wait! He's lost consciousness!
    protocols: [cpr, aed]
    replies:
      patient-state:
        ja: 倒れたまま、動きません。
        en: He's down, and not moving.
      check-response:
        ja: 呼んでも、何の反応もありません。
        en: Nothing at all when I call.
      check-breathing:
        ja: 息をしていません。
        en: He isn't breathing.
      probe-breathing:
        ja: 胸も口も、動いていません。
        en: Neither his chest nor his mouth is moving.
      swap:
        ja: はい、隣の人と代わりながらやります。
        en: Yes, I'll take turns with the person next to me.
    pleas:
      - ja: 早く来てくださいよ！ もう動かないんです！
        en: Get here now! He's stopped moving!
      - ja: ぴくりともしません。何をすればいいんですか？
        en: He's completely still. What am I meant to do?
    model: [check-breathing, declare-arrest, start-cpr, lay-flat, hand-position, compress, tempo, swap, keep-going]
    cue: [compress]
    wait: 120
points:
  - id: reassure
    text:
      ja: 救急車が向かっていると伝えて、落ち着かせる
      en: Calm the caller by saying that the ambulance is on its way
    needs: [reassure]
  - id: keep-still
    text:
      ja: 傷病者を歩かせない
      en: Keep the patient from walking
    needs: [rest]
    during: pain
  - id: suspect-heart
    text:
      ja: 痛む場所と長さ、初めてかどうか、持病とかかりつけから、虚血性心疾患を疑う
      en: "Suspect ischaemic heart disease from where it hurts, how long, whether it is the first time, and his history and doctor"
    needs: [duration, first-time, history or heart-history]
    during: pain
  - id: medicines
    text:
      ja: ニトログリセリンなど、薬を使ったかを聞く
      en: Ask about medicines, such as nitroglycerin
    needs: [medicines]
    during: pain
  - id: aed
    text:
      ja: 近くのAEDを取りに行かせる
      en: Have the nearby AED fetched
    needs: [fetch-aed]
  - id: report-unresponsive
    text:
      ja: 反応がなくなったら知らせるよう頼む
      en: Ask to be told if he stops responding
    needs: [tell-me]
    during: pain
  - id: compress-at-once
    text:
      ja: 反応がなくなったら呼吸を確かめ、すぐ胸骨圧迫の指導に入る
      en: When he stops responding, check breathing and go straight to teaching compressions
    needs: [check-breathing or probe-breathing, start-cpr or lay-flat or hand-position or compress]
    during: arrest
    in-order: true
    within: 60
  - id: compress-words
    text:
      ja: 胸骨圧迫のしかた（場所、強さ、速さ）を、分かりやすい言葉で伝える
      en: "Explain compressions plainly: where, how hard and how fast"
    needs: [compress, tempo]
    during: arrest
  - id: keep-going
    text:
      ja: 変化がなくても押し続けるよう励ます
      en: Urge the caller to keep pushing even if nothing changes
    needs: [keep-going]
  - id: helpers
    text:
      ja: 手伝える人が近くにいるかを確かめる
      en: Find out whether anyone nearby can help
    needs: [helpers or call-help or fetch-aed]
  - id: pa
    text:
      ja: 緊急度が高いと判断し、PA連携などを指令する
      en: Judge the call urgent, and add PA or the like
    needs: [urgency-red or declare-arrest, add-pa]
