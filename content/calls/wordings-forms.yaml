# Other ways to ask the interview forms' questions. They are matched, never shown.
format: 1
wordings:
  forms#onset-while-eating:
    - 食事中でしたか
    - ご飯を食べていて起きたんですか
    - Did it happen during a meal?
  forms#compress-if-unconscious:
    - 意識がなくなったら心臓マッサージをしてください
    - If he collapses, start chest compressions
  forms#rollover-or-ejection:
    - 車はひっくり返っていますか
    - 車外に放り出された人は
    - Has the car overturned? Was anyone thrown out?
  forms#fast-motorcycle:
    - オートバイは速度が出ていましたか
    - Was the motorbike going fast?
  forms#hit-by-car:
    - 車にはねられましたか
    - 車にひかれたんですか
    - Was she run over or knocked down by a car?
  forms#penetrating-injury:
    - 胸やおなかに刺し傷はありますか
    - Is there a stab or gunshot wound to the chest or belly?
  forms#limb-amputation:
    - 手足が切断されていますか
    - Has an arm or leg been cut off?
  forms#deformity:
    - 骨が折れていそうですか
    - 骨折や変形はありますか
    - Does the bone look broken or out of shape?
  forms#upper-abdominal-pain:
    - おなかの上のほうですか、下のほうですか
    - 胃のあたりが痛いですか
    - Is it the upper part of the stomach?
  forms#aneurysm-history:
    - 血管のこぶを指摘されたことは
    - Any known aortic aneurysm?
  forms#long-term-painkillers:
    - 鎮痛剤を常用していますか
    - Does he take pain relief regularly?
  forms#stone-history:
    - 結石になったことはありますか
    - Has he had kidney stones?
  forms#chest-discomfort:
    - 胸が重い感じや違和感はありますか
    - Any heaviness in the chest?
  forms#back-pain:
    - 背中や腰も痛いですか
    - Does it go through to the back?
  forms#sudden-severe-pain:
    - 突然の激痛ですか
    - Did it come on all at once, and is it very bad?
  forms#long-immobility:
    - 長時間座りっぱなしでしたか
    - Any long flight or time sitting still?
  forms#recurring-palpitations:
    - ドキドキは出たり消えたりしますか
    - Do the palpitations come and go?
  forms#arrhythmia-history:
    - 脈の乱れを指摘されたことは
    - Any history of an irregular heartbeat?
  forms#asthma-history:
    - ぜんそくはありますか
    - 吸入薬は使っていますか
    - Is she asthmatic? Does she use an inhaler?
  forms#allergy:
    - 何かアレルギーは
    - Is he allergic to anything?
  forms#blackout-on-standing:
    - 立ちくらみはありますか
    - Does everything go dark when you get up?
  forms#diarrhoea-vomiting:
    - 嘔吐や下痢はありますか
    - おなかを下していますか
    - Any diarrhea or throwing up?
  forms#one-sided-hearing-loss:
    - 耳は聞こえますか
    - 難聴はありますか
    - Is one ear deaf?
  forms#spinning:
    - 天井が回る感じですか
    - Does the room go round?
  forms#belly-pain:
    - 腹痛はありますか
    - おなかは痛いですか
    - Any stomach ache?
  forms#heater-in-closed-room:
    - 換気せずに暖房や練炭を使っていましたか
    - Could it be carbon monoxide from a heater?
  forms#epilepsy-history:
    - てんかんの持病はありますか
    - Is he epileptic?
  forms#stroke-history:
    - 脳梗塞や脳出血をしたことは
    - Has she ever had a stroke?
  forms#first-seizure:
    - 熱性けいれんは初めてですか
    - Has the child had a fit before?
  forms#repeated-seizures:
    - ひきつけは何度も起きていますか
    - Has there been more than one fit?
  forms#watch-seizure:
    - 発作の時間を計ってください
    - Time how long the fit lasts
  forms#hit-head:
    - 頭を打ちましたか
    - Did he bang his head?
  forms#symptoms-persist:
    - 症状は今も残っていますか
    - Is the weakness still there?
  forms#heavy-gi-bleeding:
    - 吐血や下血の量は多いですか
    - Is there a lot of blood in the vomit or stool?
  forms#liver-ulcer-history:
    - 肝硬変や胃潰瘍はありますか
    - Any liver disease or ulcers?
  forms#keep-the-blood:
    - 吐いた物は捨てずに救急隊に見せてください
    - Keep the vomit to show the crew
  forms#sit-up:
    - 横にならず、座らせてください
    - Sit her upright
  forms#spit-out:
    - 血は飲み込まずに吐き出して
    - Spit the blood out, don't swallow it
  forms#nosebleed-continues:
    - 鼻血はまだ止まりませんか
    - Is the nose still bleeding?
  forms#hypertension:
    - 高血圧はありますか
    - Does he have high blood pressure?
  forms#soot-on-face:
    - 顔や鼻が煤で汚れていますか
    - Is the face blackened by smoke?
  forms#burn-size:
    - やけどの大きさや範囲はどのくらいですか
    - How big is the burn?
  forms#burn-site:
    - どこをやけどしましたか
    - Which part is burnt?
  forms#burn-cause:
    - 何でやけどしたんですか
    - 熱湯ですか、火ですか
    - What caused the burn?
  forms#give-fluids:
    - 水やスポーツドリンクを飲ませて
    - Give him some water to drink
  forms#cannot-move:
    - 自分で立ったり歩いたりできますか
    - Can she get up and walk by herself?
  forms#dizzy:
    - 目が回りますか
    - Do you feel dizzy or light-headed?
  forms#lasting-nausea:
    - 気持ちが悪いですか
    - むかつきはありますか
    - Does she feel sick?
  forms#vomiting-blood:
    - 吐血しましたか
    - Has he thrown up blood?
  forms#empty-packets:
    - 薬の殻や空き箱、びんは残っていますか
    - Are there empty pill packets or bottles?
  forms#amount-taken:
    - 何錠飲みましたか
    - How many tablets did she take?
