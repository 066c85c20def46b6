# Other ways to give the flows' instructions. They are matched, never shown.
format: 1
wordings:
  aed#follow-voice:
    - AEDのガイダンスや指示どおりにしてください
    - 機械の言うとおりに
    - Follow the machine's prompts
    - Do as the AED says
  aed#resume-cpr:
    - ショックのあとはすぐ胸骨圧迫に戻って
    - Go straight back to compressions after the shock
  cpr#can-give-breaths:
    - 人工呼吸はできますか
    - Are you able to give rescue breaths?
  cpr#airway-signs:
    - いびきをかいていますか
    - Is he snoring?
  burns#over-clothes:
    - 服の上からそのまま冷やして
    - Pour the water over the clothes
  burns#leave-clothes:
    - 服は脱がせないでください
    - Don't take the clothes off
  burns#no-medicine:
    - 軟膏やクリームは塗らないで
    - Don't put cream or ointment on it
  bleeding#keep-covered:
    - タオルははがさず、当てたままにして
    - Don't lift the cloth to look
  bleeding#fresh-gauze:
    - 別のタオルに替えて押さえ直して
    - Use a fresh towel
  amputation#search:
    - 切断された指を見つけてください
    - Look for the missing finger
  amputation#wrap:
    - 指をガーゼでくるんで
    - Wrap the finger in a clean cloth
  amputation#seal-bag:
    - 切れた指をポリ袋に入れて密閉して
    - Seal the finger in a plastic bag
  amputation#cool-bag:
    - 袋の外から氷で冷やして
    - Put the bag on ice
  seizure#loosen:
    - 襟やベルト、衣服を緩めてください
    - Loosen his collar and anything tight
  bites#what-creature:
    - 何に噛まれましたか
    - 何に刺されましたか
    - What bit or stung him?
  bites#remove-stinger:
    - ハチの針を取ってください
    - Get the stinger out
  poisoning#what-swallowed:
    - 何を飲みましたか
    - What did she swallow?
  poisoning#when-swallowed:
    - 何時ごろ飲みましたか
    - When did he take it?
  poisoning#do-not-induce:
    - 吐かせてはいけません
    - Do not make her vomit
  poisoning#rinse-eye:
    - 目を水で洗い流して
    - Flush the eye with water
  poisoning#smell:
    - ガスの臭いや異臭はありますか
    - Can you smell gas?
  epipen#has-epipen:
    - エピペンは持っていますか
    - Does he have an EpiPen?
  epipen#inject:
    - エピペンを太ももの外側に注射してください
    - Jab the EpiPen into the outer thigh
  epipen#remove-cap:
    - 青いキャップを取って
    - Pull off the blue cap
