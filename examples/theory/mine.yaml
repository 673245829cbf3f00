extends: hoffman
rules:
  scene-first:
    when: { role: time, side: after, question: broad }
    verdict: infelicitous
    explanation: where all is news, the time sets the scene before the verb
