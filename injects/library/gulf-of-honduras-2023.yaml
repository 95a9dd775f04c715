format: 1
slug: gulf-of-honduras-2023
title: Gulf of Honduras (CARIBE WAVE 23)
summary: >-
  A magnitude 7.6 earthquake north of Honduras threatens seven countries, the nearest within a quarter of an hour.
  Each group acts as its national warning centre through the dummy and all seven messages.
credit: >-
  Figures are from the CARIBE WAVE 23 handbook (UNESCO/IOC Technical Series 178, volume 1, annexes IV and VII).
  Ten distant gauges of message 7, and the wave periods of four others, are illegible in the copy used and are left
  out. The wording and the reserve injects are this project's own.
origin_time: 2023-03-23T14:00:00Z
length_minutes: 120
objectives:
  - Confirm that the warning centre's messages arrive, on every channel.
  - Choose an alert level and get it to the coast before the first wave.
  - Raise, hold or lower the alert as forecasts and observations come in.
  - Plan around earthquake damage to roads, buildings and communications.
  - Decide when to cancel, where to search, and who gives the all clear.

injects:
  - title: Dummy message, and strong shaking
    offset_minutes: 0
    discuss_minutes: 5
    sender: Pacific Tsunami Warning Center
    body: |
      The dummy message starts the exercise and tests your channels. It says nothing about any earthquake.

      At the same moment, people along the Gulf of Honduras report long, heavy shaking. No magnitude is known yet.
    guidance: Listen for whether shaking alone is enough for a group to act, and who has the authority to do so.
    expected_action: Note when the dummy arrived on each channel. Where shaking is strong, send people away from the shore.
    bulletin:
      kind: dummy
      number: 0
      issued_at: 2023-03-23T14:00:00Z
    questions:
      - text: On which channels did the dummy message reach you?
        kind: many-choices
        choices:
          email: Email
          fax: Fax
          gts: GTS
          emwin: EMWIN
          aisr: AISR
          nwws: NWWS
          geonetcast: GEONETCast
          nothing: None but this app
      - text: What do you do on reports of shaking alone, and who decides?
        examples:
          threatened: ["The duty officer calls in the team, and tells anyone who felt heavy shaking to leave the shore."]
          others: ["The duty officer calls in the team, and tells anyone who felt heavy shaking to leave the shore."]

  - title: Message 1, no heights
    offset_minutes: 7
    discuss_minutes: 20
    sender: Pacific Tsunami Warning Center
    body: |
      The warning centre has located the earthquake. Its first message rests on size and position alone: waves are possible within 300 km, and there are arrival times but no heights.
    guidance: >-
      Puerto Cortés has eight minutes, until {OT+15}. Only Honduras, Belize and Guatemala are named: ask the others
      what they do while they wait. Remind groups to issue their product, since that is what sets their lead time.
    expected_action: Honduras, Belize and Guatemala alert their coasts at once. The others call in staff and stand by.
    graphics: [travel-times, gauges]
    bulletin:
      number: 1
      issued_at: 2023-03-23T14:07:00Z
      source: &first_estimate
        origin_time: 2023-03-23T14:00:00Z
        magnitude: 7.4
        latitude: 16.1
        longitude: -87.5
        depth_km: 11
        location: NORTH OF HONDURAS
      threat:
        - {band: possible, regions: [HONDURAS, BELIZE, GUATEMALA]}
      arrivals:
        - {place: PUERTO CORTES, region: HONDURAS, latitude: 15.9, longitude: -88.0, eta: 2023-03-23T14:15:00Z}
        - {place: TRUJILLO, region: HONDURAS, latitude: 15.9, longitude: -86.0, eta: 2023-03-23T15:28:00Z}
        - {place: BELIZE CITY, region: BELIZE, latitude: 17.5, longitude: -88.2, eta: 2023-03-23T15:45:00Z}
        - {place: PUERTO BARRIOS, region: GUATEMALA, latitude: 15.7, longitude: -88.6, eta: 2023-03-23T16:08:00Z}
    questions:
      - text: When is the first wave due on your coast?
        kind: time
        not_applicable: No time is given for us
        key: first-arrival
      - text: Which alert level do you choose?
        kind: alert-level
      - text: Who gets this alert?
        asked_if: chose-level
        kind: many-choices
        choices:
          disaster-office: National disaster office
          local-authorities: Local authorities
          responders: Police, fire and health services
          ports: Ports and coast guard
          schools: Schools
          tourism: Hotels and tourism
          media: Media
          public: The public
      - text: By which means does it reach them?
        asked_if: chose-level
        kind: many-choices
        choices:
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
      - text: What should people and agencies do when they get it?
        asked_if: chose-level
        examples:
          threatened: ["Evacuate the coast on foot. Police clear the routes, and shelters open."]
          others: ["Nothing yet. Agencies stand by for the next message."]

  - title: Message 2, forecast and earthquake damage
    offset_minutes: 25
    discuss_minutes: 15
    sender: Pacific Tsunami Warning Center
    body: |
      The second message brings a forecast of wave heights, and the first readings from gauges in Honduras.

      The US Geological Survey's estimate of the earthquake's impact (PAGER) is also in, at red alert. Shaking reached intensity IX on the north-west coast of Honduras, and VIII in San Pedro Sula, Choloma and La Lima. About 370,000 people were exposed to intensity IX and 1,178,000 to VIII, in a region with many mud and adobe houses.

      Casualties may number between 10,000 and 100,000, and losses may reach 3 to 30 percent of gross domestic product.
    guidance: >-
      Mexico, Cuba, the Cayman Islands and Jamaica are named for the first time; Cozumel has 32 minutes. Ask how
      damaged roads and communications change an evacuation.
    expected_action: >-
      Each of the seven countries sets its level from its band. The reference is a warning for Honduras, Belize,
      Guatemala and Mexico, and an advisory for Cuba, the Cayman Islands and Jamaica.
    graphics: [shaking, polygons, coastal, energy, statistics, kmz, gauges]
    bulletin:
      number: 2
      issued_at: 2023-03-23T14:25:00Z
      source: *first_estimate
      threat: &forecast
        - {band: over-3m, regions: [BELIZE, GUATEMALA, HONDURAS]}
        - {band: 1-3m, regions: [MEXICO]}
        - {band: 0.3-1m, regions: [CUBA, CAYMAN ISLANDS, JAMAICA]}
      arrivals: &places
        - {place: PUERTO CORTES, region: HONDURAS, latitude: 15.9, longitude: -88.0, eta: 2023-03-23T14:15:00Z}
        - {place: COZUMEL, region: MEXICO, latitude: 20.5, longitude: -87.0, eta: 2023-03-23T14:57:00Z}
        - {place: GRAND CAYMAN, region: CAYMAN ISLANDS, latitude: 19.3, longitude: -81.3, eta: 2023-03-23T15:08:00Z}
        - {place: CAYMAN BRAC, region: CAYMAN ISLANDS, latitude: 19.7, longitude: -79.9, eta: 2023-03-23T15:13:00Z}
        - {place: TRUJILLO, region: HONDURAS, latitude: 15.9, longitude: -86.0, eta: 2023-03-23T15:28:00Z}
        - {place: CIENFUEGOS, region: CUBA, latitude: 22.0, longitude: -80.5, eta: 2023-03-23T15:30:00Z}
        - {place: SANTIAGO D CUBA, region: CUBA, latitude: 19.9, longitude: -75.8, eta: 2023-03-23T15:40:00Z}
        - {place: BELIZE CITY, region: BELIZE, latitude: 17.5, longitude: -88.2, eta: 2023-03-23T15:45:00Z}
        - {place: LA HABANA, region: CUBA, latitude: 23.2, longitude: -82.4, eta: 2023-03-23T15:46:00Z}
        - {place: MONTEGO BAY, region: JAMAICA, latitude: 18.5, longitude: -77.9, eta: 2023-03-23T15:49:00Z}
        - {place: PUERTO BARRIOS, region: GUATEMALA, latitude: 15.7, longitude: -88.6, eta: 2023-03-23T16:08:00Z}
        - {place: KINGSTON, region: JAMAICA, latitude: 17.9, longitude: -76.9, eta: 2023-03-23T16:29:00Z}
        - {place: SANTA CRZ D SUR, region: CUBA, latitude: 20.7, longitude: -78.0, eta: 2023-03-23T18:22:00Z}
        - {place: NUEVA GERONA, region: CUBA, latitude: 21.9, longitude: -82.8, eta: 2023-03-23T19:00:00Z}
        - {place: PROGRESO, region: MEXICO, latitude: 21.3, longitude: -89.7, eta: 2023-03-23T19:07:00Z}
      observations:
        - {gauge: PUERTO CORTES HN, latitude: 15.8, longitude: -88.0, measured_at: 2023-03-23T14:25:00Z, height_m: 2.94, height_ft: 9.7, period_min: 22}
        - {gauge: ROATAN ISLAND HN, latitude: 16.3, longitude: -86.5, measured_at: 2023-03-23T14:19:00Z, height_m: 1.70, height_ft: 5.6, period_min: 16}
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
      - text: What do you do with your alert level?
        asked_if: alerted
        kind: one-choice
        choices: &change
          raise: Raise it
          hold: Hold it
          lower: Lower it
      - text: Which of your communities do you expect to be hit hardest, and why?
        asked_if: threatened
        examples:
          threatened: ["The low-lying towns facing the gulf: they are crowded, and high ground is far away."]
          others: ["None. Harbours may notice small currents."]
      - text: How does the earthquake damage affect your response and your messages?
        examples:
          threatened: ["Roads and phones may be down, so we repeat everything by radio and tell people to walk."]
          others: ["Not directly. We are preparing for requests for help."]

  - title: Message 3, magnitude revised
    offset_minutes: 45
    discuss_minutes: 5
    sender: Pacific Tsunami Warning Center
    body: |
      The warning centre has revised the magnitude from 7.4 to 7.6. A gauge on the reef off Belize has now recorded the wave.
    guidance: >-
      The bands and arrival times have not changed: see who checks them before reacting to the magnitude. Carrie Bow
      Cay recorded the wave at {OT+27}, long before the {OT+105} forecast for Belize City.
    expected_action: Compare the forecast with message 2, hold the level, and pass on the new magnitude.
    graphics: [gauges]
    bulletin:
      number: 3
      issued_at: 2023-03-23T14:45:00Z
      source: &revised
        <<: *first_estimate
        magnitude: 7.6
      threat: *forecast
      arrivals: *places
      observations:
        - {gauge: CARRIE BOW CAY BZ, latitude: 16.8, longitude: -88.1, measured_at: 2023-03-23T14:27:00Z, height_m: 2.84, height_ft: 9.3, period_min: 24}
        - {gauge: PUERTO CORTES HN, latitude: 15.8, longitude: -88.0, measured_at: 2023-03-23T14:25:00Z, height_m: 2.94, height_ft: 9.7, period_min: 22}
        - {gauge: ROATAN ISLAND HN, latitude: 16.3, longitude: -86.5, measured_at: 2023-03-23T14:19:00Z, height_m: 1.70, height_ft: 5.6, period_min: 16}
    questions:
      - text: Does the new magnitude change your alert level?
        asked_if: alerted
        kind: one-choice
        choices: *change
      - text: How do you explain the change to the media?
        examples:
          threatened: ["Early estimates are often revised. The forecast is the same, and so are our instructions."]
          others: ["Early estimates are often revised. The forecast is the same, and so are our instructions."]

  - title: Message 4, waves in Mexico and the Cayman Islands
    offset_minutes: 90
    discuss_minutes: 8
    sender: Pacific Tsunami Warning Center
    body: |
      Gauges in Mexico and the Cayman Islands have recorded waves of over half a metre, and La Ceiba in Honduras over two metres. The forecast is unchanged.
    guidance: >-
      Puerto Cortés has dropped off the list because it was reached over an hour ago. Mexico's gauges read below its
      band: ask whether a few early readings justify lowering an alert.
    expected_action: Hold the level. Countries not yet reached finish clearing their shores.
    graphics: [gauges]
    bulletin:
      number: 4
      issued_at: 2023-03-23T15:30:00Z
      source: *revised
      threat: *forecast
      arrivals:
        - {place: COZUMEL, region: MEXICO, latitude: 20.5, longitude: -87.0, eta: 2023-03-23T14:57:00Z}
        - {place: GRAND CAYMAN, region: CAYMAN ISLANDS, latitude: 19.3, longitude: -81.3, eta: 2023-03-23T15:08:00Z}
        - {place: CAYMAN BRAC, region: CAYMAN ISLANDS, latitude: 19.7, longitude: -79.9, eta: 2023-03-23T15:13:00Z}
        - {place: TRUJILLO, region: HONDURAS, latitude: 15.9, longitude: -86.0, eta: 2023-03-23T15:28:00Z}
        - {place: CIENFUEGOS, region: CUBA, latitude: 22.0, longitude: -80.5, eta: 2023-03-23T15:30:00Z}
        - {place: SANTIAGO D CUBA, region: CUBA, latitude: 19.9, longitude: -75.8, eta: 2023-03-23T15:40:00Z}
        - {place: BELIZE CITY, region: BELIZE, latitude: 17.5, longitude: -88.2, eta: 2023-03-23T15:45:00Z}
        - {place: LA HABANA, region: CUBA, latitude: 23.2, longitude: -82.4, eta: 2023-03-23T15:46:00Z}
        - {place: MONTEGO BAY, region: JAMAICA, latitude: 18.5, longitude: -77.9, eta: 2023-03-23T15:49:00Z}
        - {place: PUERTO BARRIOS, region: GUATEMALA, latitude: 15.7, longitude: -88.6, eta: 2023-03-23T16:08:00Z}
        - {place: KINGSTON, region: JAMAICA, latitude: 17.9, longitude: -76.9, eta: 2023-03-23T16:29:00Z}
        - {place: SANTA CRZ D SUR, region: CUBA, latitude: 20.7, longitude: -78.0, eta: 2023-03-23T18:22:00Z}
        - {place: NUEVA GERONA, region: CUBA, latitude: 21.9, longitude: -82.8, eta: 2023-03-23T19:00:00Z}
        - {place: PROGRESO, region: MEXICO, latitude: 21.3, longitude: -89.7, eta: 2023-03-23T19:07:00Z}
      observations:
        - {gauge: LITTLE CAYMAN KY, latitude: 19.7, longitude: -80.1, measured_at: 2023-03-23T15:30:00Z, height_m: 0.61, height_ft: 2.0, period_min: 26}
        - {gauge: GUN BAY KY, latitude: 19.3, longitude: -81.1, measured_at: 2023-03-23T15:25:00Z, height_m: 0.56, height_ft: 1.8, period_min: 26}
        - {gauge: GEORGE TOWN KY, latitude: 19.3, longitude: -81.4, measured_at: 2023-03-23T15:16:00Z, height_m: 0.60, height_ft: 2.0, period_min: 20}
        - {gauge: GEORGE TOWN KY, latitude: 19.3, longitude: -81.4, measured_at: 2023-03-23T15:18:00Z, height_m: 0.60, height_ft: 2.0, period_min: 22}
        - {gauge: PUERTO MORELOS MX, latitude: 20.9, longitude: -86.9, measured_at: 2023-03-23T15:14:00Z, height_m: 0.61, height_ft: 2.0, period_min: 22}
        - {gauge: PUERTO MORELOS MX, latitude: 20.9, longitude: -86.9, measured_at: 2023-03-23T15:11:00Z, height_m: 0.61, height_ft: 2.0, period_min: 16}
        - {gauge: PUERTO MORELOS MX, latitude: 20.9, longitude: -86.9, measured_at: 2023-03-23T15:12:00Z, height_m: 0.61, height_ft: 2.0, period_min: 24}
        - {gauge: SIAN KAAN MX, latitude: 19.3, longitude: -87.4, measured_at: 2023-03-23T15:03:00Z, height_m: 0.77, height_ft: 2.5, period_min: 14}
        - {gauge: CEIBA CABOTAGE HN, latitude: 15.8, longitude: -86.8, measured_at: 2023-03-23T14:57:00Z, height_m: 2.16, height_ft: 7.1, period_min: 20}
        - {gauge: CARRIE BOW CAY BZ, latitude: 16.8, longitude: -88.1, measured_at: 2023-03-23T14:27:00Z, height_m: 2.84, height_ft: 9.3, period_min: 24}
        - {gauge: PUERTO CORTES HN, latitude: 15.8, longitude: -88.0, measured_at: 2023-03-23T14:25:00Z, height_m: 2.94, height_ft: 9.7, period_min: 22}
        - {gauge: ROATAN ISLAND HN, latitude: 16.3, longitude: -86.5, measured_at: 2023-03-23T14:19:00Z, height_m: 1.70, height_ft: 5.6, period_min: 16}
    questions:
      - text: Going by the forecast times so far, has the first wave reached your coast?
        kind: yes-no
        key: arrived
      - text: If it has not, how long is left, counting from the time of this message?
        asked_if: wave-to-come
        kind: number
        unit: min
        not_applicable: It has already arrived, or none is forecast
        key: time-left
      - text: What would you need to see before lowering your alert?
        asked_if: alerted
        examples:
          threatened: ["Falling readings on several gauges for two hours, and calm reported from the coast."]
          others: ["We have no alert to lower."]

  - title: Message 5, more readings
    offset_minutes: 150
    discuss_minutes: 3
    sender: Pacific Tsunami Warning Center
    body: |
      Four more gauges have reported, among them Belize City's port and Puerto Barrios. The forecast is unchanged.
    guidance: Both ports read under a metre, although their countries are in the highest band. A band covers a whole coast.
    expected_action: Log the message, pass on the readings and hold the level.
    graphics: [gauges]
    bulletin:
      number: 5
      issued_at: 2023-03-23T16:30:00Z
      source: *revised
      threat: *forecast
      arrivals:
        - {place: CIENFUEGOS, region: CUBA, latitude: 22.0, longitude: -80.5, eta: 2023-03-23T15:30:00Z}
        - {place: SANTIAGO D CUBA, region: CUBA, latitude: 19.9, longitude: -75.8, eta: 2023-03-23T15:40:00Z}
        - {place: BELIZE CITY, region: BELIZE, latitude: 17.5, longitude: -88.2, eta: 2023-03-23T15:45:00Z}
        - {place: LA HABANA, region: CUBA, latitude: 23.2, longitude: -82.4, eta: 2023-03-23T15:46:00Z}
        - {place: MONTEGO BAY, region: JAMAICA, latitude: 18.5, longitude: -77.9, eta: 2023-03-23T15:49:00Z}
        - {place: PUERTO BARRIOS, region: GUATEMALA, latitude: 15.7, longitude: -88.6, eta: 2023-03-23T16:08:00Z}
        - {place: KINGSTON, region: JAMAICA, latitude: 17.9, longitude: -76.9, eta: 2023-03-23T16:29:00Z}
        - {place: SANTA CRZ D SUR, region: CUBA, latitude: 20.7, longitude: -78.0, eta: 2023-03-23T18:22:00Z}
        - {place: NUEVA GERONA, region: CUBA, latitude: 21.9, longitude: -82.8, eta: 2023-03-23T19:00:00Z}
        - {place: PROGRESO, region: MEXICO, latitude: 21.3, longitude: -89.7, eta: 2023-03-23T19:07:00Z}
      observations:
        - {gauge: PUERTO BARRIOS GT, latitude: 15.7, longitude: -88.6, measured_at: 2023-03-23T16:20:00Z, height_m: 0.85, height_ft: 2.8, period_min: 24}
        - {gauge: PORT OF BELIZE BZ, latitude: 17.5, longitude: -88.2, measured_at: 2023-03-23T15:57:00Z, height_m: 0.93, height_ft: 3.0, period_min: 26}
        - {gauge: ISLA MUJERES MX, latitude: 21.3, longitude: -86.7, measured_at: 2023-03-23T15:46:00Z, height_m: 0.55, height_ft: 1.8, period_min: 18}
        - {gauge: CAYMAN BRAC KY, latitude: 19.7, longitude: -79.8, measured_at: 2023-03-23T15:43:00Z, height_m: 0.46, height_ft: 1.5, period_min: 26}
        - {gauge: LITTLE CAYMAN KY, latitude: 19.7, longitude: -80.1, measured_at: 2023-03-23T15:30:00Z, height_m: 0.61, height_ft: 2.0, period_min: 26}
        - {gauge: GUN BAY KY, latitude: 19.3, longitude: -81.1, measured_at: 2023-03-23T15:25:00Z, height_m: 0.56, height_ft: 1.8, period_min: 26}
        - {gauge: GEORGE TOWN KY, latitude: 19.3, longitude: -81.4, measured_at: 2023-03-23T15:16:00Z, height_m: 0.60, height_ft: 2.0, period_min: 20}
        - {gauge: GEORGE TOWN KY, latitude: 19.3, longitude: -81.4, measured_at: 2023-03-23T15:18:00Z, height_m: 0.60, height_ft: 2.0, period_min: 22}
        - {gauge: PUERTO MORELOS MX, latitude: 20.9, longitude: -86.9, measured_at: 2023-03-23T15:14:00Z, height_m: 0.61, height_ft: 2.0, period_min: 22}
        - {gauge: PUERTO MORELOS MX, latitude: 20.9, longitude: -86.9, measured_at: 2023-03-23T15:11:00Z, height_m: 0.61, height_ft: 2.0, period_min: 16}
        - {gauge: PUERTO MORELOS MX, latitude: 20.9, longitude: -86.9, measured_at: 2023-03-23T15:12:00Z, height_m: 0.61, height_ft: 2.0, period_min: 24}
        - {gauge: SIAN KAAN MX, latitude: 19.3, longitude: -87.4, measured_at: 2023-03-23T15:03:00Z, height_m: 0.77, height_ft: 2.5, period_min: 14}
        - {gauge: CEIBA CABOTAGE HN, latitude: 15.8, longitude: -86.8, measured_at: 2023-03-23T14:57:00Z, height_m: 2.16, height_ft: 7.1, period_min: 20}
        - {gauge: CARRIE BOW CAY BZ, latitude: 16.8, longitude: -88.1, measured_at: 2023-03-23T14:27:00Z, height_m: 2.84, height_ft: 9.3, period_min: 24}
        - {gauge: PUERTO CORTES HN, latitude: 15.8, longitude: -88.0, measured_at: 2023-03-23T14:25:00Z, height_m: 2.94, height_ft: 9.7, period_min: 22}
        - {gauge: ROATAN ISLAND HN, latitude: 16.3, longitude: -86.5, measured_at: 2023-03-23T14:19:00Z, height_m: 1.70, height_ft: 5.6, period_min: 16}

  - title: Message 6, the threat continues
    offset_minutes: 210
    discuss_minutes: 10
    sender: Pacific Tsunami Warning Center
    body: |
      Three and a half hours have passed. Gauges as far off as Louisiana and Puerto Rico have picked up a few centimetres, and three places have yet to be reached.
    guidance: >-
      This message lists only the places still to be reached; the first wave in Cuba and Mexico came hours ago.
      Ask how groups keep people away from the coast for this long.
    expected_action: Keep the alert in force, update the public, and arrange relief for staff and shelters.
    graphics: [gauges]
    bulletin:
      number: 6
      issued_at: 2023-03-23T17:30:00Z
      source: *revised
      threat: *forecast
      arrivals:
        - {place: SANTA CRZ D SUR, region: CUBA, latitude: 20.7, longitude: -78.0, eta: 2023-03-23T18:22:00Z}
        - {place: NUEVA GERONA, region: CUBA, latitude: 21.9, longitude: -82.8, eta: 2023-03-23T19:00:00Z}
        - {place: PROGRESO, region: MEXICO, latitude: 21.3, longitude: -89.7, eta: 2023-03-23T19:07:00Z}
      observations: &gauges
        - {gauge: GUAYANILLA PR, latitude: 18.0, longitude: -66.8, measured_at: 2023-03-23T17:23:00Z, height_m: 0.01, height_ft: 0.0, period_min: 14}
        - {gauge: LIMON CR, latitude: 10.0, longitude: -83.0, measured_at: 2023-03-23T17:27:00Z, height_m: 0.04, height_ft: 0.1, period_min: 26}
        - {gauge: MONA ISLAND PR, latitude: 18.1, longitude: -67.9, measured_at: 2023-03-23T17:16:00Z, height_m: 0.02, height_ft: 0.1, period_min: 28}
        - {gauge: PILOTS STATION LA, latitude: 28.9, longitude: -89.4, measured_at: 2023-03-23T17:12:00Z, height_m: 0.08, height_ft: 0.3, period_min: 22}
        - {gauge: PORT AU PRINCE HT, latitude: 18.5, longitude: -72.4, measured_at: 2023-03-23T17:10:00Z, height_m: 0.08, height_ft: 0.3}
        - {gauge: SANTA MARTA CO, latitude: 11.2, longitude: -74.2, measured_at: 2023-03-23T17:12:00Z, height_m: 0.08, height_ft: 0.3}
        - {gauge: BARAHONA DO, latitude: 18.2, longitude: -71.1, measured_at: 2023-03-23T17:07:00Z, height_m: 0.02, height_ft: 0.1}
        - {gauge: PUERTO PLATA DO, latitude: 19.8, longitude: -70.7, measured_at: 2023-03-23T16:42:00Z, height_m: 0.01, height_ft: 0.0}
        - {gauge: PUERTO BARRIOS GT, latitude: 15.7, longitude: -88.6, measured_at: 2023-03-23T16:20:00Z, height_m: 0.85, height_ft: 2.8, period_min: 24}
        - {gauge: PORT OF BELIZE BZ, latitude: 17.5, longitude: -88.2, measured_at: 2023-03-23T15:57:00Z, height_m: 0.93, height_ft: 3.0, period_min: 26}
        - {gauge: ISLA MUJERES MX, latitude: 21.3, longitude: -86.7, measured_at: 2023-03-23T15:46:00Z, height_m: 0.55, height_ft: 1.8, period_min: 18}
        - {gauge: CAYMAN BRAC KY, latitude: 19.7, longitude: -79.8, measured_at: 2023-03-23T15:43:00Z, height_m: 0.46, height_ft: 1.5, period_min: 26}
        - {gauge: LITTLE CAYMAN KY, latitude: 19.7, longitude: -80.1, measured_at: 2023-03-23T15:30:00Z, height_m: 0.61, height_ft: 2.0, period_min: 26}
        - {gauge: GUN BAY KY, latitude: 19.3, longitude: -81.1, measured_at: 2023-03-23T15:25:00Z, height_m: 0.56, height_ft: 1.8, period_min: 26}
        - {gauge: GEORGE TOWN KY, latitude: 19.3, longitude: -81.4, measured_at: 2023-03-23T15:16:00Z, height_m: 0.60, height_ft: 2.0, period_min: 20}
        - {gauge: GEORGE TOWN KY, latitude: 19.3, longitude: -81.4, measured_at: 2023-03-23T15:18:00Z, height_m: 0.60, height_ft: 2.0, period_min: 22}
        - {gauge: PUERTO MORELOS MX, latitude: 20.9, longitude: -86.9, measured_at: 2023-03-23T15:14:00Z, height_m: 0.61, height_ft: 2.0, period_min: 22}
        - {gauge: PUERTO MORELOS MX, latitude: 20.9, longitude: -86.9, measured_at: 2023-03-23T15:11:00Z, height_m: 0.61, height_ft: 2.0, period_min: 16}
        - {gauge: PUERTO MORELOS MX, latitude: 20.9, longitude: -86.9, measured_at: 2023-03-23T15:12:00Z, height_m: 0.61, height_ft: 2.0, period_min: 24}
        - {gauge: SIAN KAAN MX, latitude: 19.3, longitude: -87.4, measured_at: 2023-03-23T15:03:00Z, height_m: 0.77, height_ft: 2.5, period_min: 14}
        - {gauge: CEIBA CABOTAGE HN, latitude: 15.8, longitude: -86.8, measured_at: 2023-03-23T14:57:00Z, height_m: 2.16, height_ft: 7.1, period_min: 20}
        - {gauge: CARRIE BOW CAY BZ, latitude: 16.8, longitude: -88.1, measured_at: 2023-03-23T14:27:00Z, height_m: 2.84, height_ft: 9.3, period_min: 24}
        - {gauge: PUERTO CORTES HN, latitude: 15.8, longitude: -88.0, measured_at: 2023-03-23T14:25:00Z, height_m: 2.94, height_ft: 9.7, period_min: 22}
        - {gauge: ROATAN ISLAND HN, latitude: 16.3, longitude: -86.5, measured_at: 2023-03-23T14:19:00Z, height_m: 1.70, height_ft: 5.6, period_min: 16}
    questions:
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

  - title: Message 7, final
    offset_minutes: 270
    discuss_minutes: 12
    sender: Pacific Tsunami Warning Center
    body: |
      The warning centre has sent its last message: the threat has largely passed. Near the earthquake the sea may still rise and fall by 30 cm for some hours.

      Rescue teams are asking where to go, and evacuees are asking when they can go home.
    guidance: >-
      A cancellation ends the alert; only local authorities can give the all clear. This message comes before the
      waves forecast for Nueva Gerona ({OT+300}) and Progreso ({OT+307}): ask Cuba and Mexico what they do there.
    expected_action: Cancel the alert, say that this is not an all clear, and have the coast inspected.
    graphics: [gauges]
    bulletin:
      number: 7
      issued_at: 2023-03-23T18:30:00Z
      final: true
      source: *revised
      observations: *gauges
    questions:
      - text: What do you issue now?
        kind: alert-level
      - text: Where should search and rescue go first, and what must those teams watch out for?
        asked_if: threatened
        examples:
          threatened: ["To the flooded waterfronts, watching for currents, debris and aftershocks."]
          others: ["None is needed here. Our teams are ready to go abroad."]
      - text: Who gives the all clear in your country, and on what evidence?
        examples:
          threatened: ["The head of the disaster office, once gauges are calm and local teams have checked the coast."]
          others: ["The head of the disaster office, once gauges are calm and local teams have checked the coast."]

  - title: Rumour of a second earthquake
    reserve: true
    discuss_minutes: 4
    sender: Press office
    body: |
      A voice message is spreading fast. It claims that scientists expect a much larger earthquake within the hour. Two radio stations want to know whether it is true.
    guidance: Nobody can predict an earthquake, but aftershocks are likely. A good answer says both.
    expected_action: One spokesperson corrects the rumour and repeats the instructions in force.
    questions:
      - text: What do you say, and through whom?
        examples:
          threatened: ["Our spokesperson says on air that earthquakes cannot be predicted, and repeats our instructions."]
          others: ["Our spokesperson says on air that earthquakes cannot be predicted, and repeats our instructions."]

  - title: Mobile network down
    reserve: true
    discuss_minutes: 4
    sender: Telecommunications operator
    body: |
      Mobile calls, text messages and mobile data have failed along your coast. Engineers cannot say when they will be back.
    guidance: Best sent just after a group has issued a product. Ask how it knows who received it.
    expected_action: Repeat the last product by radio and siren, and have each office confirm it.
    questions:
      - text: How do you reach coastal communities now?
        examples:
          threatened: ["By agency radio to each police post, then by loudspeaker and local radio."]
          others: ["By agency radio to each police post, then by loudspeaker and local radio."]

  - title: A cruise ship asks to sail
    reserve: true
    discuss_minutes: 4
    sender: Harbour master
    body: |
      A cruise ship is alongside in your main port, and many of its passengers are ashore. The captain wants to leave for deep water and asks for your advice.
    guidance: The answer depends on the time left. A ship caught in the harbour mouth is worse off than one at the quay.
    expected_action: Give the port the arrival time, and send the passengers ashore to high ground, not back to the quay.
    questions:
      - text: What do you advise for the ship, and for the people ashore?
        examples:
          threatened: ["Sail only if it can reach deep water well before the wave. Passengers ashore go to high ground."]
          others: ["There is no threat to our port, so the ship can keep to its schedule."]

# `make library` writes everything below.
simulations:
- source:
    latitude: 16.07
    longitude: -87.54
    magnitude: 7.6
    depth_km: 11.0
    faults:
    - {latitude: 16.063, longitude: -87.536, top_km: 1.6, strike: 216.0, dip: 70.0, rake: -90.0, length_km: 150.0, width_km: 20.0,
      slip_m: 3.3}
  waves: 5851610f2ecf9884f4af5d4d0ba2e469343d9c9e69a7eea98d62f8e748e49dea
