# The injects with which the world answers a group, in every tabletop. Run `make library` after a change.
# They go by role, and name no place: {zone} is the group's own. A time is [round, minutes after it], where the round
# is that of the `first` message, the `forecast`, the `update` or the `final` message. They are staggered, so that
# a group gets two to four, one at a time. A text must hold for any source, and tell of no wave.

harbour:
  title: The harbour master has had no alert
  sender: Harbour master
  body: >-
    Boats are still putting out from our harbour ({zone}), and the quay is crowded. Skippers talk of a tsunami message,
    but I have had no alert from you. Do I close the port?
  guidance: This group has left a threatened zone with no alert. Ask what it is waiting for, and who may decide.
  expected_action: Alert that zone now, and tell the port to clear the quay.
  condition:
    clauses:
      - {kind: no-product, by_minutes: [forecast, 8], levels: [warning, advisory], where: threatened}
    before_wave: true
  question: What do you tell the harbour master?
  example: Close the port and clear the quay. Our alert for your coast is going out now.

hoax:
  title: A rumour fills the silence
  sender: Press office
  body: >-
    A post shared thousands of times says that the tsunami is a hoax, “or the government would have warned us”. People
    are going down to the shore to see for themselves.
  guidance: This group is under threat and has issued no alert. Silence is heard as “there is no danger”.
  expected_action: Issue the alert, and have one spokesperson correct the rumour.
  condition:
    clauses:
      - {kind: no-product, by_minutes: [first, 10], levels: [warning, advisory]}
      - {kind: coast, threatened: true}
    until_minutes: [forecast, 0] # A coast that the forecast is the first to name has had no time yet.
  question: What do you say, and through whom?
  example: Our spokesperson says on radio and social media that the threat is real, and to leave the shore.

reporter:
  title: A reporter asks why there is no alert
  sender: National radio
  body: >-
    We have the warning centre’s message, and it names our country. We go on air in five minutes. Why has no alert been
    issued, and what should our listeners do?
  guidance: This group has still issued no alert. Listen for a straight answer, and for an instruction to the public.
  expected_action: Issue the alert, give the station the instructions, and do not speculate.
  condition:
    clauses:
      - {kind: no-product, by_minutes: [update, 3], levels: [warning, advisory]}
      - {kind: coast, threatened: true}
  question: What do you tell the listeners?
  example: Stay away from the shore until we say that it is safe. We will update you within the hour.

road:
  title: The road inland is jammed
  sender: Traffic police
  body: >-
    People have heard your warning, and most have taken their cars. The main road inland from the coast ({zone}) has
    stopped moving, and the queue reaches back to the shore.
  guidance: This group has warned a threatened zone. Ask whether its message said to walk, and where to.
  expected_action: Tell people to leave their cars and walk uphill, or to go to an upper floor of a strong building.
  condition:
    clauses:
      - {kind: level, levels: [warning], where: threatened}
    delay_minutes: 3
    before_wave: true
  question: What do you tell the people in the queue, and how?
  example: Leave your cars at the roadside and walk uphill. Police repeat it by loudspeaker, and we send it by radio.

hospital:
  title: A hospital cannot move everyone
  sender: Hospital director
  body: >-
    Our hospital ({zone}) is inside the area that you are evacuating. Thirty patients cannot walk, and we have two
    ambulances. The building is concrete, with three floors. Do we go out, or up?
  guidance: The answer depends on the time left and the height forecast. Ask whether the group knows both for this zone.
  expected_action: Give the hospital its arrival time. If that is too soon to move everyone, take patients to the top floor.
  condition:
    clauses:
      - {kind: level, levels: [warning], where: threatened}
    delay_minutes: 8
    before_wave: true
  question: What do you advise, and what help do you send?
  example: Move patients to the top floor now. We are sending buses for those who can leave in time.

ship:
  title: A ship’s captain asks whether to sail
  sender: Cruise ship captain
  body: >-
    We are alongside in your waters ({zone}), with a thousand passengers ashore, and have just had your advisory. I need
    45 minutes to reach deep water. Do I sail without them, or stay?
  guidance: The answer depends on the time left. A ship caught in the harbour mouth is worse off than one at the quay.
  expected_action: Give the captain the arrival time, and keep the passengers away from the quay and the beaches.
  condition:
    clauses:
      - {kind: level, levels: [advisory], where: threatened}
    delay_minutes: 5
    before_wave: true
  question: What do you advise for the ship, and for the people ashore?
  example: Sail only if you can reach deep water well before the wave. Passengers stay inland, away from the quay.

needless:
  title: A mayor questions the evacuation
  sender: Mayor’s office
  body: >-
    On your warning we have emptied the schools, the hotels and the market along our coast ({zone}). Now I hear that no
    dangerous wave is expected here. Is that true? If so, people will not leave next time.
  guidance: >-
    This group has a warning in force where the messages show no threat. It may have been right on what was known.
    Ask how it lifts a warning in one zone and keeps it in another.
  expected_action: Check the forecast for that zone, lift the warning there alone, and say why it was given.
  condition:
    clauses:
      - {kind: level, levels: [warning], where: safe}
    delay_minutes: 6
    from_minutes: [forecast, 10]
  question: What do you tell the mayor, and what do you issue?
  example: Leaving was right on what we knew. We are cancelling for your coast only, and will explain why on the radio.

return:
  title: People are going back
  sender: Coastal police post
  body: >-
    People have heard your all clear, and are walking back to their homes and boats ({zone}). But I am told that the
    warning centre has not ended the threat. Do I let them through?
  guidance: This group gave an all clear while the threat stood. Later waves can be higher than the first.
  expected_action: Issue the alert again on every channel, and hold the cordon until the threat has passed.
  condition:
    clauses:
      - {kind: early-all-clear}
    delay_minutes: 1
  question: How do you turn people round, and what do you say about the all clear?
  example: We say that the all clear was too early, sound the sirens again, and have the police hold the cordon.

waiting:
  title: The press asks how much longer
  sender: Television newsroom
  body: >-
    Viewers are tired of keeping away from the shore, and some say that the sea looks calm. We are live in five minutes.
    When will you lift the alert, and what are you waiting for?
  guidance: This group has kept its alert in force. Ask what evidence it needs before it lifts it.
  expected_action: Say that later waves may be higher, give the time of the next update, and promise no end time.
  condition:
    clauses:
      - {kind: level, levels: [warning, advisory], where: threatened}
    delay_minutes: 20
    from_minutes: [update, 6]
    until_minutes: [final, 0]
  question: What do you tell the viewers?
  example: The danger is not over. A calm sea can rise again. We will update you within the hour.

wave-rumour:
  title: Rumour of a giant wave
  sender: Press office
  body: >-
    A voice message is spreading fast. It claims that a giant wave will hit our coast within the hour, and that you are
    hiding it. Parents are rushing to the schools.
  guidance: The messages show no threat to this group’s coast. Ask whether it has told the public so.
  expected_action: Put out an information statement, and have one spokesperson correct the rumour.
  condition:
    clauses:
      - {kind: coast, threatened: false}
    from_minutes: [forecast, 7]
    until_minutes: [final, 0]
  question: What do you say, and through whom?
  example: Our spokesperson gives the warning centre’s finding on radio and social media, and repeats it hourly.

diversion:
  title: A cruise ship asks for a berth
  sender: Cruise ship captain
  body: >-
    We are at sea with three thousand people aboard, and have heard talk of a tsunami. I would rather not go on to our
    next port. Is yours safe to enter, and can you take us today?
  guidance: The messages show no threat to this group’s coast. Ask who may declare a port safe, and on what evidence.
  expected_action: Say what is forecast for your coast, mention possible currents, and put the captain in touch with the port.
  condition:
    clauses:
      - {kind: coast, threatened: false}
    from_minutes: [update, 4]
    until_minutes: [final, 0]
  question: What do you tell the captain?
  example: No dangerous wave is forecast here. Expect small currents, and call the harbour master for a berth.
