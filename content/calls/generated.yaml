# Random calls are made from the intake and its forms. This file keeps their callers from contradicting themselves.
format: 1
generated:
  intake: kitakyushu/intake
  shown:
    ja: はい、そうなんです。
    en: Yes, that's right.
  patterns:
    - patient: self
      case:
        ja: 本人からの通報（{0}）
        en: A patient calling for themself ({0})
      path: [is-patient.self]
      protocols: [intake]
      replies:
        is-patient:
          ja: はい、私です。
          en: Yes, it's me.
        patient-state:
          ja: 電話のそばで、じっとしています。
          en: I'm keeping still, by the phone.
        check-response:
          ja: はい、こうして話せています。
          en: Yes, I'm talking to you.
        check-breathing:
          ja: 息は、できています。
          en: I can breathe.
        choking-check:
          ja: いえ、のどには何も詰まっていません。
          en: No, nothing is stuck in my throat.
        bleeding-check:
          ja: いえ、けがでひどく血が出ている所はありません。
          en: No, there's no wound that's bleeding badly.
        helpers:
          ja: 今は私ひとりです。
          en: I'm on my own.
      stages:
        - id: interview
          label:
            ja: 聴取
            en: Interview
          model: [address, what-happened, dispatch, reassure, age-sex]
          latest: 480
      points:
        - id: dispatch
          text:
            ja: 住所を聞き、年齢や性別より先に、最初の1分で出動させる
            en: Get the address and dispatch in the first 1 minute, before age and sex
          needs: [address, dispatch]
          before: [age-sex]
          within: 60
        - id: reassure
          text:
            ja: 救急車が向かっていることを伝える
            en: Say that the ambulance is coming
          needs: [reassure]
        - id: age-sex
          text:
            ja: 年齢と性別を聞く
            en: Ask the age and sex
          needs: [age-sex]
    - patient: responsive
      case:
        ja: 反応のある傷病者（{0}）
        en: A patient who responds ({0})
      path: [is-patient.other, arrest-words.none, check-response.responds, choking-check.not-choking, bleeding-check.not-bleeding]
      protocols: [intake]
      replies:
        is-patient:
          ja: いえ、私ではありません。
          en: No, it isn't me.
        patient-state:
          ja: 私のすぐ目の前にいます。
          en: Right here in front of me.
        check-response:
          ja: はい、呼べば反応はあります。
          en: Yes, there's a response when I call.
        check-breathing:
          ja: 息は、途切れずに続いています。
          en: The breathing is going on without a break.
        probe-breathing:
          ja: 止まりそうな息ではないです。ずっと続いています。
          en: It doesn't look like stopping. It keeps going.
        choking-check:
          ja: いえ、のどには何も詰まっていません。
          en: No, nothing is stuck in the throat.
        bleeding-check:
          ja: いえ、けがでひどく血が出ている所はありません。
          en: No, there's no wound that's bleeding badly.
      stages:
        - id: interview
          label:
            ja: 聴取
            en: Interview
          model: [address, what-happened, dispatch, check-response, check-breathing, reassure, age-sex]
          latest: 480
      points:
        - id: dispatch
          text:
            ja: 住所を聞き、年齢や性別より先に、最初の1分で出動させる
            en: Get the address and dispatch in the first 1 minute, before age and sex
          needs: [address, dispatch]
          before: [age-sex]
          within: 60
        - id: arrest-check
          text:
            ja: 反応、呼吸の順に確かめる
            en: Check response, and then breathing
          needs: [check-response, check-breathing or probe-breathing]
          in-order: true
        - id: reassure
          text:
            ja: 救急車が向かっていることを伝える
            en: Say that the ambulance is coming
          needs: [reassure]
        - id: age-sex
          text:
            ja: 年齢と性別を聞く
            en: Ask the age and sex
          needs: [age-sex]
    - patient: unresponsive
      case:
        ja: 反応はないが、普段どおりの呼吸がある傷病者（{0}）
        en: A patient who does not respond but breathes normally ({0})
      path: [is-patient.other, arrest-words.none, check-response.none, check-breathing.normal, choking-check.not-choking, bleeding-check.not-bleeding]
      protocols: [intake]
      replies:
        is-patient:
          ja: いえ、私ではありません。
          en: No, it isn't me.
        patient-state:
          ja: 私の目の前で、横になっています。
          en: Lying right here in front of me.
        check-response:
          ja: いくら呼んでも、返事がありません。
          en: There's no answer, however much I call.
        check-breathing:
          ja: 胸は規則正しく動いています。普段どおりの息です。
          en: The chest is moving regularly. It's normal breathing.
        probe-breathing:
          ja: あえいではいません。同じ調子で、ずっと息をしています。
          en: There's no gasping. The breaths keep coming evenly.
        choking-check:
          ja: いえ、のどには何も詰まっていません。
          en: No, nothing is stuck in the throat.
        bleeding-check:
          ja: いえ、けがでひどく血が出ている所はありません。
          en: No, there's no wound that's bleeding badly.
      stages:
        - id: interview
          label:
            ja: 聴取
            en: Interview
          unresponsive: true
          model: [address, what-happened, dispatch, check-response, check-breathing, reassure, age-sex]
          latest: 480
      points:
        - id: dispatch
          text:
            ja: 住所を聞き、年齢や性別より先に、最初の1分で出動させる
            en: Get the address and dispatch in the first 1 minute, before age and sex
          needs: [address, dispatch]
          before: [age-sex]
          within: 60
        - id: arrest-check
          text:
            ja: 普段どおりの呼吸かどうかを確かめる
            en: Check whether the breathing is normal
          needs: [check-breathing or probe-breathing]
          critical: true
        - id: reassure
          text:
            ja: 救急車が向かっていることを伝える
            en: Say that the ambulance is coming
          needs: [reassure]
        - id: age-sex
          text:
            ja: 年齢と性別を聞く
            en: Ask the age and sex
          needs: [age-sex]
    - patient: arrest
      case:
        ja: 最初の言葉からは分からない心停止
        en: A cardiac arrest that the first words did not reveal
      path: [is-patient.other, arrest-words.none, check-response.none, check-response.eyes-open, check-response.unsure, check-breathing.agonal, check-breathing.absent, check-breathing.unsure]
      protocols: [intake]
      replies:
        is-patient:
          ja: いえ、私ではありません。
          en: No, it isn't me.
        patient-state:
          ja: 私の目の前で、横になっています。
          en: Lying right here in front of me.
        probe-breathing:
          ja: 普通に息をしているようには、見えません。
          en: It doesn't look like ordinary breathing.
        go-and-look:
          ja: 今、すぐそばで見ています。
          en: I'm right here, looking.
        still-seizing:
          ja: けいれんは、今はしていません。
          en: There's no fitting now.
        choking-check:
          ja: いえ、のどには何も詰まっていません。
          en: No, nothing is stuck in the throat.
        bleeding-check:
          ja: いえ、血は出ていません。
          en: No, there's no blood.
        helpers:
          ja: 今、手を貸してくれる人はいません。
          en: There's nobody to help me just now.
        call-help:
          ja: 誰か！……だめです、誰も来てくれません。
          en: Somebody! …It's no good, nobody's coming.
        ask-aed:
          ja: 見当たりません。
          en: I can't see one.
        fetch-aed:
          ja: 頼める人がいないんです。
          en: There's nobody I can send.
        swap:
          ja: 代わってくれる人がいません。
          en: There's nobody to take over.
      stages:
        - id: arrest
          label:
            ja: 心停止
            en: Cardiac arrest
          arrest: true
          protocols: [cpr]
          model: [address, what-happened, dispatch, check-response, check-breathing, declare-arrest, add-pa, start-cpr, lay-flat, hand-position, compress, tempo, reassure, helpers, keep-going, brief-crew]
          cue: [compress]
          wait: 120
          latest: 480
      points:
        - id: dispatch
          text:
            ja: 住所を聞き、年齢や性別より先に、最初の1分で出動させる
            en: Get the address and dispatch in the first 1 minute, before age and sex
          needs: [address, dispatch]
          before: [age-sex]
          within: 60
        - id: arrest-check
          text:
            ja: 反応、呼吸の順に確かめる
            en: Check response, and then breathing
          needs: [check-response, check-breathing or probe-breathing]
          in-order: true
        - id: compress
          text:
            ja: 普段どおりの呼吸と言えなければ心停止とみなし、胸骨圧迫を指導する
            en: Treat anything but normal breathing as arrest, and teach compressions
          needs: [compress]
          critical: true
        - id: tempo
          text:
            ja: 押す速さを伝える
            en: Give the rate
          needs: [tempo]
        - id: keep-going
          text:
            ja: 救急隊が代わるまで続けるよう伝える
            en: Say to go on until the crew takes over
          needs: [keep-going]
        - id: pa
          text:
            ja: PA連携で出動させる
            en: Add a fire engine (PA)
          needs: [add-pa]
  # A rule holds for the openings of its form that contain one of its words. A later rule overrides an earlier.
  rules:
    - replies:
        age-sex:
          ja: 50代の男性です。
          en: Male, in the 50s.
    - words: [父, 夫, 主人]
      replies:
        age-sex:
          ja: 68歳の男性です。
          en: A man of 68.
    - words: [母, 妻]
      replies:
        age-sex:
          ja: 66歳の女性です。
          en: A woman of 66.
    - words: [祖父, 入所者]
      replies:
        age-sex:
          ja: 84歳の男性です。
          en: A man of 84.
    - words: [祖母]
      replies:
        age-sex:
          ja: 86歳の女性です。
          en: A woman of 86.
    - words: [息子, 生徒]
      replies:
        age-sex:
          ja: 17歳、男です。
          en: A boy of 17.
    - words: [娘]
      replies:
        age-sex:
          ja: 19歳、女です。
          en: A woman of 19.
    - words: [姉]
      replies:
        age-sex:
          ja: 45歳の女性です。
          en: A woman of 45.
    - words: [子ども, おもちゃ]
      replies:
        age-sex:
          ja: 4歳の男の子です。
          en: A boy of 4.

    - words: [家で、急に, 倒れてしまって, 様子がおかしい, 大変なんです, 何ともなかったのに, 家族が急に白目, 泡を吹いた, 同僚がけいれん, 手足をガクガクさせた]
      hides-arrest: true
    - words: [駅で, 隣の席, 同僚がけいれん]
      replies:
        helpers:
          ja: はい、まわりに何人かいます。
          en: Yes, there are a few people here.
        call-help:
          ja: 誰か手伝って！……来てくれました。
          en: Somebody help! …Someone's come.
        ask-aed:
          ja: どこにあるのか、分かりません。
          en: I don't know where one is.
        fetch-aed:
          ja: はい、探しに行ってもらいました。
          en: Yes, someone's gone to look.
        swap:
          ja: はい、代わってもらいます。
          en: Yes, we'll take turns.

    - form: choking
      path: [choking-check.choking]
      aid: [back-blows, keep-coughing]
      replies:
        choking-check:
          ja: はい、のどにつかえています。
          en: Yes, it's stuck in the throat.
        check-breathing:
          ja: 苦しそうに、息をしようとしています。
          en: Struggling, trying to breathe.
        probe-breathing:
          ja: 苦しそうに、息をしようとしています。
          en: Struggling, trying to breathe.
        came-out:
          ja: いえ、まだ取れません。
          en: No, it hasn't come out.
        can-cough:
          ja: いえ、咳は出ていません。
          en: No, there's no cough.
        knows-thrusts:
          ja: いえ、知りません。
          en: No, I don't.
    - form: choking
      words: [咳き込んで]
      aid: [keep-coughing, back-blows]
      replies:
        can-cough:
          ja: はい、咳はずっと出ています。
          en: Yes, the cough keeps coming.
    - form: trauma
      replies:
        still-bleeding:
          ja: 血は、ほとんど出ていません。
          en: There's hardly any blood.
        where-injured:
          ja: 傷の広さまでは、よく分かりません。
          en: I can't tell how far the injury goes.
        forms#injury-object:
          ja: 最初にお話ししたことのほかは、分かりません。
          en: I only know what I told you at first.
        forms#deformity:
          ja: 見たところ、曲がってはいません。
          en: Nothing looks bent.
    - form: trauma
      words: [ざっくり]
      absent: [rollover-or-ejection, fast-motorcycle, hit-by-car, hit-by-train, fall-from-height, crushed]
      aid: [press]
      replies:
        forms#injury-object:
          ja: 割れたガラスで切りました。
          en: Broken glass.
        bleeding-check:
          ja: はい、腕から血がどんどん出ています。
          en: Yes, my arm is pouring blood.
        still-bleeding:
          ja: はい、まだ出ています。
          en: Yes, it's still bleeding.
        where-injured:
          ja: 左の腕です。
          en: My left arm.
    - form: trauma
      words: [転んで]
      absent: [rollover-or-ejection, fast-motorcycle, hit-by-car, hit-by-train, fall-from-height, caught-in-machine, crushed]
      replies:
        where-injured:
          ja: 右の脚の付け根を痛がっています。
          en: It hurts at the top of the right leg.
        forms#injury-object:
          ja: 家の廊下で転んで、床で打ったんです。
          en: She fell in the hall at home and hit the floor.
    - form: trauma
      words: [屋根]
      absent: [rollover-or-ejection, fast-motorcycle, hit-by-car, hit-by-train, caught-in-machine, crushed]
      replies:
        where-injured:
          ja: 腰と、両足を痛がっています。
          en: It hurts in the lower back and both legs.
        forms#injury-object:
          ja: 地面で打ったんです。
          en: It was the ground.
    - form: trauma
      words: [転落]
      absent: [rollover-or-ejection, fast-motorcycle, hit-by-car, hit-by-train, caught-in-machine, crushed]
      vary: [fall-from-height]
      replies:
        where-injured:
          ja: 腰と、右の足首を痛がっています。
          en: It hurts in the lower back and the right ankle.
        forms#injury-object:
          ja: 落ちて、地面で打ったんです。
          en: He hit the ground when he fell.
    - form: trauma
      words: [交通事故]
      absent: [fall-from-height, caught-in-machine]
      vary: [rollover-or-ejection, fast-motorcycle]
      replies:
        where-injured:
          ja: 左の肩と、ひざを痛がっています。
          en: It hurts in the left shoulder and the knee.
        forms#injury-object:
          ja: ぶつかったときに、打ったんだと思います。
          en: I think it was the impact.
    - form: trauma
      words: [はねられ]
      absent: [fall-from-height, rollover-or-ejection, fast-motorcycle, hit-by-train, caught-in-machine]
      replies:
        where-injured:
          ja: 右の脚と、肩を痛がっています。
          en: It hurts in the right leg and the shoulder.
        forms#injury-object:
          ja: 車に当たって、道路に倒れたんです。
          en: The car, and then the road.
    - form: trauma
      words: [強く打って]
      replies:
        where-injured:
          ja: 左の肩から、腕にかけてです。
          en: From the left shoulder down the arm.
        forms#injury-object:
          ja: よろけて、柱の角にぶつけたんです。
          en: He stumbled against the corner of a post.
    - form: trauma
      words: [鉄の棒]
      absent: [rollover-or-ejection, fast-motorcycle, hit-by-car, hit-by-train]
      replies:
        where-injured:
          ja: おなかの、右のほうです。
          en: The belly, on the right.
        forms#injury-object:
          ja: 工事に使う、鉄の棒です。
          en: An iron rod, the kind used in building.
        anything-embedded:
          ja: はい、棒が刺さったままです。
          en: Yes, the rod is still in.
        still-bleeding:
          ja: 棒のまわりに、少しにじんでいます。
          en: A little is seeping round the rod.
    - form: trauma
      words: [挟まれて]
      absent: [rollover-or-ejection, fast-motorcycle, hit-by-car, hit-by-train, fall-from-height]
      vary: [prolonged-rescue, caught-in-machine]
      replies:
        where-injured:
          ja: 挟まれた所を、ひどく痛がっています。
          en: It hurts badly where he was caught.
        forms#injury-object:
          ja: 硬い、金属の物です。
          en: Something hard, made of metal.
    - { form: abdominal-pain, vary: [tearing-pain, near-faint] }
    - { form: back-pain, vary: [tearing-pain, near-faint, chest-pain] }
    - { form: chest-pain, vary: [shoulder-neck-stomach-pain, back-pain] }
    - { form: chest-pain, words: [締め付け, 息苦しく], present: [chest-discomfort] }
    - { form: palpitations, vary: [pale, cold-sweat, recurring-palpitations] }
    - { form: breathing-difficulty, vary: [abnormal-breathing] }
    - form: breathing-difficulty
      words: [話もできない]
      replies:
        check-response:
          ja: 話せませんが、呼ぶとうなずきます。
          en: No words, but a nod when I call.
    - form: dizziness
      vary: [one-sided-weakness, chest-pain, abnormal-pulse, diarrhoea-vomiting, worse-on-head-movement, one-sided-hearing-loss]
    - form: dizziness
      words: [回る]
      replies:
        forms#spinning:
          ja: はい、ぐるぐる回っています。
          en: Yes, everything is going round.
    - { form: headache, vary: [sudden-severe-headache, one-sided-weakness] }
    - { form: altered-consciousness, vary: [chest-pain, belly-pain, fast-or-slow-pulse] }
    - { form: altered-consciousness, words: [反応がないんです, 意識がないみたい], unresponsive: true }
    - { form: seizure, vary: [diabetes, seizure-coming] }
    - { form: seizure, words: [今も], unresponsive: true, aid: [turn-if-vomiting, forms#watch-seizure, clear-area] }
    - form: febrile-seizure
      vary: [first-seizure]
      replies:
        age-sex:
          ja: 2歳です。
          en: Aged 2.
    - { form: febrile-seizure, words: [今も], unresponsive: true, aid: [clear-area, turn-if-vomiting, forms#watch-seizure] }
    - { form: paralysis, words: [右手が、急に, 片方, ろれつ, しゃべりにくく, 顔の半分], vary: [symptoms-persist] }
    - { form: gi-genital-bleeding, vary: [heavy-gi-bleeding, near-faint, severe-abdominal-pain] }
    - form: nosebleed
      vary: [near-faint, nosebleed-continues]
      aid: [forms#pinch-nose]
      aid-if: nosebleed-continues
      replies:
        bleeding-check:
          ja: 鼻血のほかには、ありません。
          en: Nothing but the nosebleed.
    - { form: nosebleed, words: [流れてくる], present: [nosebleed-continues] }
    - { form: burns, vary: [too-dizzy-to-walk] }
    - { form: burns, words: [コンロ, ぼや], vary: [sore-throat-hoarse] }
    - form: burns
      words: [白くなって]
      replies:
        forms#burn-appearance:
          ja: 真ん中が、白くなっています。
          en: The middle has gone white.
    - form: heat-illness
      vary: [unsteady, twitching, dizzy]
      aid: [forms#move-somewhere-cool, forms#cool-the-body]
      replies:
        forms#circumstances:
          ja: 暑い中で、体を動かしていました。
          en: Being active, out in the heat.
    - { form: poisoning, vary: [lasting-nausea, severe-abdominal-pain] }
    - { form: poisoning, words: [目を覚ましません], unresponsive: true, aid: [forms#turn-on-side, recovery-position] }
    # With gas, the caller's safety comes first, and the form has no step for it.
    - { form: poisoning, words: [におい], skip: true }

    # A form's follow-up questions mostly answer yes. Here a patient has no such history unless the opening tells of it.
    - form: abdominal-pain
      replies:
        forms#aneurysm-history:
          ja: いえ、言われたことはありません。
          en: No, never.
        forms#long-term-painkillers:
          ja: いえ、飲んでいません。
          en: No, none.
    - form: back-pain
      replies:
        forms#aneurysm-history:
          ja: いえ、言われたことはありません。
          en: No, never.
        forms#stone-history:
          ja: いえ、言われたことはありません。
          en: No, never.
    - form: back-pain
      words: [尿管結石]
      replies:
        forms#stone-history:
          ja: はい、何年か前に一度あります。
          en: Yes, once, a few years ago.
    - form: chest-pain
      replies:
        heart-history:
          ja: いえ、言われたことはありません。
          en: No, never.
        forms#long-immobility:
          ja: いえ、ふだんどおりに動いていました。
          en: No, up and about as usual.
    - form: chest-pain
      words: [ニトロ]
      replies:
        heart-history:
          ja: はい、心臓のことで通院しています。
          en: Yes, I see a doctor about my heart.
    - form: palpitations
      replies:
        forms#arrhythmia-history:
          ja: いえ、言われたことはありません。
          en: No, never.
        heart-history:
          ja: いえ、言われたことはありません。
          en: No, never.
    - form: palpitations
      words: [不整脈]
      replies:
        forms#arrhythmia-history:
          ja: はい、そうなんです。
          en: Yes, that's right.
        heart-history:
          ja: 不整脈のことだけです。
          en: Only the irregular heartbeat.
    - form: breathing-difficulty
      replies:
        forms#fever:
          ja: 熱はなさそうです。
          en: There doesn't seem to be a fever.
        forms#asthma-history:
          ja: そういう話は、聞いたことがありません。
          en: Not that I've ever heard.
        forms#allergy:
          ja: そういう話は、聞いたことがありません。
          en: Not that I've ever heard.
    - form: breathing-difficulty
      words: [喘息]
      replies:
        forms#asthma-history:
          ja: はい、吸入の薬を持っています。
          en: Yes, he has an inhaler.
    - form: dizziness
      words: [ふわふわ]
      replies:
        forms#floating:
          ja: はい、そうなんです。
          en: Yes, that's right.
        forms#spinning:
          ja: 回るのとは、違うようです。
          en: It doesn't seem to be spinning.
    - form: dizziness
      words: [真っ暗]
      replies:
        forms#dimming:
          ja: はい、そうなんです。
          en: Yes, that's right.
    - form: headache
      replies:
        forms#fever:
          ja: 熱はなさそうです。
          en: There doesn't seem to be a fever.
        forms#band-like-pain:
          ja: いえ、そういう痛み方ではありません。
          en: No, it isn't like that.
    - form: altered-consciousness
      replies:
        heart-history:
          ja: そういう話は、聞いたことがありません。
          en: Not that I've ever heard.
        forms#diabetes:
          ja: そういう話は、聞いたことがありません。
          en: Not that I've ever heard.
        forms#depression-history:
          ja: そういう話は、聞いたことがありません。
          en: Not that I've ever heard.
        forms#fever:
          ja: 熱はなさそうです。
          en: There doesn't seem to be a fever.
    - form: altered-consciousness
      words: [糖尿病]
      replies:
        forms#diabetes:
          ja: はい、インスリンを使っています。
          en: Yes, he uses insulin.
    - form: seizure
      replies:
        forms#epilepsy-history:
          ja: そういう話は、聞いたことがありません。
          en: Not that I've ever heard.
        forms#stroke-history:
          ja: そういう話は、聞いたことがありません。
          en: Not that I've ever heard.
        forms#hot-surroundings:
          ja: いえ、ここは暑くありません。
          en: No, it isn't hot here.
        forms#hyperventilating:
          ja: いえ、気がつきませんでした。
          en: No, I didn't notice any.
    - form: seizure
      words: [前にも発作]
      replies:
        forms#epilepsy-history:
          ja: はい、そう聞いています。
          en: Yes, so I've been told.
    - form: gi-genital-bleeding
      replies:
        forms#liver-ulcer-history:
          ja: そういう話は、聞いたことがありません。
          en: Not that I've ever heard.
        forms#long-term-painkillers:
          ja: いえ、飲んでいません。
          en: No, none.
    - form: nosebleed
      replies:
        forms#anticoagulants:
          ja: いえ、飲んでいません。
          en: No, none.
        forms#hypertension:
          ja: いえ、言われたことはありません。
          en: No, never.
    - form: nosebleed
      words: [父の, 祖母]
      replies:
        forms#hypertension:
          ja: はい、高めだと言われています。
          en: Yes, it's said to be on the high side.
    - form: poisoning
      words: [間違えて]
      replies:
        history:
          ja: 血圧の薬をもらっています。
          en: He has tablets for his blood pressure.
