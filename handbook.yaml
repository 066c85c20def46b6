format: 1
id: protocol-handbook
name:
  ja: 119番プロトコル・ハンドブック
  en: 119 Protocol Handbook
languages: [ja, en]
prefer: [yamagata, kochi]
charts: svg
