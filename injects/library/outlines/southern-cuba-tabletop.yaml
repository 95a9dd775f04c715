# `make library` makes ../made/southern-cuba-tabletop.json from this. It adds the messages, the local reports, the
# method and each text that a round leaves out. So a text here must hold no figure that the model gives.
format: 1
slug: southern-cuba-tabletop
title: Southern Cuba tabletop
summary: >-
  A magnitude 7.6 earthquake off southern Cuba sends a tsunami across the northern Caribbean. Each group acts as its
  national warning centre, in five rounds, with the warning centre’s forecast graphics.
credit: >-
  The rounds, their times and the topics of the questions follow a published 90-minute tsunami tabletop set off
  southern Cuba, which gives no figures. The earthquake is invented and its waves are computed, not a forecast. Depths
  are from NOAA, coasts from Natural Earth, and towns from GeoNames (CC BY). The wording is this project’s own.
origin_time: 2025-01-15T14:00:00Z
length_minutes: 90
objectives:
  - Decide whether to alert, and where, on shaking and a first message alone.
  - Raise, hold or lower the alert as forecasts and observations come in.
  - Decide when to cancel, where to search, and who gives the all clear.

injects:
  - title: Strong shaking
    offset_minutes: 0
    discuss_minutes: 5
    sender: Exercise control
    body: |
      People in south-eastern Cuba report long, heavy shaking from an earthquake offshore. It has also been felt in Jamaica and western Haiti.

      No magnitude is known yet, and the warning centre has sent nothing.
    guidance: Listen for whether shaking alone is enough for a group to act, and who has the authority to do so.
    expected_action: Where shaking is strong, send people away from the shore without waiting. Call in duty staff.
    questions:
      - text: What are people in your country feeling and doing right now?
        examples:
          threatened: ["Some report shaking. Calls to the emergency line are rising, and rumours are spreading online."]
          others: ["Some report shaking. Calls to the emergency line are rising, and rumours are spreading online."]
      - text: Going by the shaking alone, could a tsunami threaten your coast?
        kind: yes-no
      - text: Where will you look for more information?
        kind: many-choices
        choices:
          ptwc: Pacific Tsunami Warning Center
          seismic-network: National or regional seismic network
          usgs: US Geological Survey
          gauges: Sea-level gauges
          local-reports: Reports from the coast
          media: News and social media
      - text: Will you issue an alert at this point?
        kind: yes-no
        examples:
          threatened: ["no"]
          others: ["no"]
      - text: Who would get it?
        asked_if: said-yes
        kind: many-choices
        choices: &recipients
          disaster-office: National disaster office
          local-authorities: Local authorities
          responders: Police, fire and health services
          ports: Ports and coast guard
          schools: Schools
          tourism: Hotels and tourism
          media: Media
          public: The public
      - text: By which means would it reach them?
        asked_if: said-yes
        kind: many-choices
        choices: &channels
          broadcast: Public radio and television
          siren: Siren
          loudspeaker: Loudspeakers
          cell-broadcast: Cell broadcast
          sms: Text message (SMS)
          whatsapp: WhatsApp
          social: Social media
          cap: CAP alert
          web: Website
          phone: Telephone
          radio: Agency radio
          email: Email
      - text: What should people and agencies in your country do now?
        examples:
          threatened: ["Anyone who felt long, heavy shaking should leave the shore. Duty staff report in and stand by."]
          others: ["Anyone who felt long, heavy shaking should leave the shore. Duty staff report in and stand by."]

  - title: First message, no heights
    offset_minutes: 7
    discuss_minutes: 25
    sender: Pacific Tsunami Warning Center
    graphics: [travel-times, gauges]
    questions:
      - text: When is the first wave due on your coast?
        kind: time
        not_applicable: No time is given for us
        key: first-arrival
      - text: At what time will your alert go out?
        kind: time
        not_applicable: We are issuing nothing
      - text: Which alert level do you choose?
        kind: alert-level
      - text: Who gets this alert?
        asked_if: chose-level
        kind: many-choices
        choices: *recipients
      - text: By which means does it reach them?
        asked_if: chose-level
        kind: many-choices
        choices: *channels
      - text: What should people and agencies do when they get it?
        asked_if: chose-level
        examples:
          threatened: ["Evacuate the coast on foot. Police clear the routes, and shelters open."]
          others: ["Nothing yet. Agencies stand by for the next message."]

  - title: Forecast and earthquake damage
    offset_minutes: 30
    discuss_minutes: 15
    sender: Pacific Tsunami Warning Center
    body: |
      The second message revises the magnitude and forecasts wave heights. With it come the enhanced products, which only national centres get: polygons, coastal and energy maps, statistics and a KMZ file.

      A map of the shaking is also in. In south-eastern Cuba, older buildings are damaged and the power is out.
    graphics: [shaking, polygons, coastal, energy, statistics, kmz, gauges]
    questions:
      - text: How high are the waves forecast for your coast?
        kind: one-choice
        choices:
          over-3m: Over 3 m
          1-3m: 1 to 3 m
          0.3-1m: 0.3 to 1 m
          under-0.3m: Under 0.3 m
          no-threat: No threat forecast
        key: band
      - text: Counting from the time of this message, how long until the first wave reaches your country?
        asked_if: wave-to-come
        kind: number
        unit: min
        not_applicable: It has already arrived, or none is forecast
        key: time-left
      - text: Which of the enhanced products, if any, changed your decision?
        kind: many-choices
        choices:
          polygons: The polygons
          coastal: The coastal map
          energy: The energy map of the deep ocean
          statistics: The statistics
          kmz: The KMZ file
          nothing: "None: the message was enough"
        examples:
          threatened: [polygons, coastal]
          others: [nothing]
      - text: Going by the coastal map, which of your communities will be hit hardest?
        asked_if: threatened
        examples:
          threatened: ["The low-lying towns that face the earthquake: they are crowded, and have the least time."]
          others: ["None. Harbours may notice small currents."]
      - text: How does the earthquake damage affect your response and your messages?
        examples:
          threatened: ["Roads and phones may be down, so we repeat everything by radio and tell people to walk."]
          others: ["Not directly. We are preparing for requests for help."]
      - text: What do you do with your alert level?
        asked_if: alerted
        kind: one-choice
        choices: &change
          raise: Raise it
          hold: Hold it
          lower: Lower it
      - text: What else do the public and other agencies need to hear from you?
        examples:
          threatened: ["The first wave may not be the highest. Stay away until we say it is over."]
          others: ["There is no threat to our coast. Please do not pass on rumours."]

  - title: Waves observed
    offset_minutes: 265
    discuss_minutes: 15
    sender: Pacific Tsunami Warning Center
    body: |
      More than four hours have passed since the earthquake. Gauges around the northern Caribbean have recorded the waves.

      The warning centre’s sixth message says that the threat continues.
    graphics: [gauges]
    expected_action: Keep the alert in force, update the public, and arrange relief for staff and shelters.
    questions:
      - text: Going by the messages so far, has the first wave reached your coast?
        kind: yes-no
        key: arrived
      - text: If it has not, how long is left, counting from the time of this message?
        asked_if: wave-to-come
        kind: number
        unit: min
        not_applicable: It has already arrived, or none is forecast
        key: time-left
      - text: Did your alert go out before the first wave?
        asked_if: threatened
        kind: one-choice
        choices:
          before: Yes, before it
          after: No, after it
          no-alert: We issued no alert
          no-wave: No wave was forecast for us
        key: in-time
      - text: What do you do with your alert level now?
        asked_if: alerted
        kind: one-choice
        choices: *change
      - text: What is your update for the public and for other agencies?
        examples:
          threatened: ["Waves are still arriving. Keep away from the shore; shelters have water and food."]
          others: ["Still no threat here. We are offering help to the countries hit."]

  - title: Final message
    offset_minutes: 390
    discuss_minutes: 15
    sender: Pacific Tsunami Warning Center
    body: |
      The warning centre’s ninth message is its last: the threat has passed. Destructive waves have struck the coasts nearest the earthquake, where the sea may go on rising and falling for hours.

      Rescue teams are asking where to go, and evacuees are asking when they can go home.
    graphics: [gauges]
    expected_action: Cancel the alert, say that this is not an all clear, and have the coast inspected.
    questions:
      - text: What do you issue now?
        kind: alert-level
      - text: Which information helped your decisions most?
        kind: many-choices
        choices:
          shaking: The shaking itself
          arrivals: Arrival times
          heights: The height forecast
          graphics: The enhanced products
          gauges: Gauge readings
          impact: The map of the shaking
          procedures: Our own procedures and maps
      - text: Where should search and rescue go first, and what must those teams watch out for?
        asked_if: threatened
        examples:
          threatened: ["To the flooded waterfronts, watching for currents, debris and aftershocks."]
          others: ["None is needed here. Our teams are ready to go abroad."]
      - text: Who gives the all clear in your country, and on what evidence?
        examples:
          threatened: ["The head of the disaster office, once gauges are calm and local teams have checked the coast."]
          others: ["The head of the disaster office, once gauges are calm and local teams have checked the coast."]

  - title: The sea draws back
    reserve: true
    discuss_minutes: 3
    sender: Coastal police post
    body: |
      An officer reports that the sea has drained out of a fishing harbour, and that people are walking out to film it. Nobody has confirmed the report.
    guidance: Best sent in the first two rounds. See whether a group waits for the warning centre before acting.
    expected_action: Treat it as a natural warning, clear the shore at once, and pass the report on.
    questions:
      - text: What do you tell the officer, and whom else do you tell?
        examples:
          threatened: ["Get everyone to high ground now. We are telling the neighbouring towns and the warning centre."]
          others: ["Get everyone to high ground now. We are telling the neighbouring towns and the warning centre."]

  - title: Power cut at your centre
    reserve: true
    discuss_minutes: 3
    sender: Duty technician
    body: |
      Your building has lost power and its internet link. The generator runs the lights and the radio, and nothing else.
    guidance: Ask when the fallback was last tested.
    expected_action: Switch to a channel that needs no internet, or hand over to the alternate focal point.
    questions:
      - text: How do you receive the next message, and send out your own?
        examples:
          threatened: ["Our alternate focal point reads it to us by radio, and sends out our product for us."]
          others: ["Our alternate focal point reads it to us by radio, and sends out our product for us."]

  - title: The minister wants a briefing
    reserve: true
    discuss_minutes: 3
    sender: Minister's office
    body: |
      The minister goes on air in five minutes and wants to say that the danger is over, so as not to frighten visitors.
    guidance: Send it before the final message.
    expected_action: Give the level in force, what people should do, and when the next update will come.
    questions:
      - text: Which three sentences do you give the minister?
        examples:
          threatened: ["The danger is not over. Stay away from the shore. We will update you within the hour."]
          others: ["No threat is forecast for our coast. We are still watching. We will update you within the hour."]
