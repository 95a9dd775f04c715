format: 1
slug: south-carolina-2012
title: South Carolina (LANTEX 12, Puerto Rico and the Virgin Islands)
summary: >-
  A magnitude 7.7 earthquake off South Carolina sets off an undersea landslide. Three bulletins report no threat to
  Puerto Rico and the Virgin Islands; the fourth is a warning that lasts over seven hours. Each group is an
  emergency office that receives the level and passes it on.
credit: >-
  Figures are from the Puerto Rico Seismic Network's response guide for LANTEX 12 (table 1 and appendix B). The
  tables of bulletins 3 and 6 are missing from the copy used; a row lost from bulletins 9 and 13 to 18 is read from
  the others. Arrivals with no height are given in the situation reports. The wording and the reserve injects are
  this project's own.
origin_time: 2012-03-28T13:00:00Z
length_minutes: 135
objectives:
  - Record when each bulletin reaches each office, on each channel.
  - Turn from "no threat" to a warning, and get it to the public before the first wave.
  - Sustain an evacuation, and the staff running it, through a long warning.
  - Act on reports of damage, and keep the cancellation apart from the all clear.

injects:
  - title: Dummy message
    offset_minutes: 4
    discuss_minutes: 3
    sender: West Coast and Alaska Tsunami Warning Center
    body: |
      The dummy message starts the exercise and tests your channels. It reports no event.
    guidance: Bulletin 1 is due in the same minute. In a timed drill, release it straight after this one.
    expected_action: Note when the dummy arrived on each channel.
    bulletin:
      kind: dummy
      number: 0
      issued_at: 2012-03-28T13:04:00Z
      centre: WEST COAST AND ALASKA TSUNAMI WARNING CENTER
    questions:
      - text: On which channels did the dummy message reach you?
        kind: many-choices
        choices:
          radio: Agency radio
          phone: Ring-down or private line
          satellite-phone: Satellite phone
          email: Email
          sms: Text message
          fax: Fax
          emwin: EMWIN
          noaa-radio: NOAA Weather Radio
          eas: Emergency Alert System
          nothing: None but this app

  - title: Bulletin 1, information
    offset_minutes: 4
    discuss_minutes: 8
    sender: Puerto Rico Seismic Network
    body: |
      A major earthquake struck at {OT}, about 200 km off the coast of South Carolina. It was not felt here.

      The bulletin reports no tsunami threat to Puerto Rico or the Virgin Islands.
    guidance: Do not hint at the warning to come. Note which groups keep someone watching and which stand down.
    expected_action: Relay the information statement, leave the sirens silent, and keep watch.
    bulletin:
      kind: domestic
      number: 1
      issued_at: 2012-03-28T13:04:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: &earthquake
        origin_time: 2012-03-28T13:00:00Z
        magnitude: 7.7
        latitude: 32.0
        longitude: -78.0
        depth_km: 10
        location: 201 KM SE OF CHARLESTON SOUTH CAROLINA
      alerts: &information
        - {level: information, regions: [PUERTO RICO, US VIRGIN IS, BR VIRGIN IS]}
      action: &information_action >-
        No tsunami threatens Puerto Rico or the Virgin Islands at present. Keep listening for official news.
    questions:
      - text: Which level do you pass on?
        kind: alert-level
        examples:
          threatened: [information]
          others: [information]
      - text: Whom does your office tell?
        asked_if: chose-level
        kind: many-choices
        choices: &offices
          disaster-office: National disaster office
          local-authorities: Local authorities
          responders: Police, fire and health services
          ports: Ports and coast guard
          schools: Schools
          tourism: Hotels and tourism
          media: Media
          public: The public
      - text: Who in your office watches for the next bulletin?
        examples:
          threatened: ["The radio operator on duty, with the director on call."]
          others: ["The radio operator on duty, with the director on call."]

  - title: Bulletin 2, no change
    offset_minutes: 31
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      There is still no threat to Puerto Rico or the Virgin Islands.
    expected_action: Log and relay the bulletin.
    bulletin:
      kind: domestic
      number: 2
      issued_at: 2012-03-28T13:31:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *information
      action: *information_action

  - title: Bulletin 3, no change
    offset_minutes: 68
    discuss_minutes: 2
    sender: Puerto Rico Seismic Network
    body: |
      There is still no threat to Puerto Rico or the Virgin Islands. People who have seen the news from the mainland are starting to call.
    guidance: The published bulletin refers to a table of arrival times, which is missing from the copy used.
    expected_action: Log and relay the bulletin. Tell callers that there is no threat at present, and to keep listening.
    bulletin:
      kind: domestic
      number: 3
      issued_at: 2012-03-28T14:08:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *information
      action: *information_action

  - title: Bulletin 4, warning
    offset_minutes: 96
    discuss_minutes: 18
    sender: Puerto Rico Seismic Network
    body: |
      Puerto Rico and the Virgin Islands are now under a tsunami warning. The bulletin gives arrival times for four places, and no heights.
    guidance: >-
      Offices pass this level on; they do not choose it. San Juan has 64 minutes, until {OT+160}, and Christiansted
      until {OT+177}. The British Virgin Islands are warned but given no time. Local time is four hours behind UTC. In
      Spanish a warning is "aviso", never "advertencia". Have groups issue a product, since that sets their lead time.
    expected_action: Relay the warning to every office below yours, sound the sirens and order the evacuation.
    bulletin:
      kind: domestic
      number: 4
      issued_at: 2012-03-28T14:36:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: &warning
        - {level: warning, regions: [PUERTO RICO, US VIRGIN IS, BR VIRGIN IS]}
      action: &warning_action >-
        Everyone in the warned areas should go to high ground. The order to evacuate comes from the emergency agencies.
      arrivals: &forecast
        - {place: SAN JUAN, region: PUERTO RICO, eta: 2012-03-28T15:40:00Z}
        - {place: MAYAGUEZ, region: PUERTO RICO, eta: 2012-03-28T15:45:00Z}
        - {place: CHRISTIANSTED, region: US VIRGIN IS, eta: 2012-03-28T15:57:00Z}
        - {place: CHARLOTTE AMALIE, region: US VIRGIN IS, eta: 2012-03-28T16:18:00Z}
    questions:
      - text: Which level do you pass on now?
        kind: alert-level
        examples:
          threatened: [warning]
          others: [warning]
      - text: When, in UTC, is the first wave due on your coast?
        kind: time
        not_applicable: No time is given for us
        key: first-arrival
      - text: Whom does your office tell?
        asked_if: chose-level
        kind: many-choices
        choices: *offices
      - text: By which means?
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
          eas: Emergency Alert System
          noaa-radio: NOAA Weather Radio
      - text: People have heard three times that there is no threat. How do you word the change?
        examples:
          threatened: ["This is an exercise. The situation has changed: a tsunami is coming. Go to high ground now."]
          others: ["This is an exercise. The situation has changed: a tsunami is coming. Go to high ground now."]

  - title: Bulletin 5, no change
    offset_minutes: 126
    discuss_minutes: 5
    sender: Puerto Rico Seismic Network
    body: |
      The warning and the arrival times are unchanged. Traffic is building on the roads away from the coast.
    guidance: The wave will come eleven minutes early at San Juan. Ask now what margin groups allow their crews.
    expected_action: Keep the routes moving, and set a time for responders to leave the zone.
    bulletin:
      kind: domestic
      number: 5
      issued_at: 2012-03-28T15:06:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      arrivals: *forecast
    questions:
      - text: Counting from the time of this bulletin, how long until the first wave is due in your territory?
        asked_if: wave-to-come
        kind: number
        unit: min
        not_applicable: It has already arrived, or none is forecast
        key: time-left
      - text: How long before that do your own crews leave the zone?
        kind: number
        unit: min
        examples:
          threatened: ["15"]
          others: ["15"]

  - title: Bulletin 6, tsunami confirmed
    offset_minutes: 156
    discuss_minutes: 6
    sender: Puerto Rico Seismic Network
    body: |
      The tsunami was confirmed at San Juan at {OT+149}, eleven minutes before its forecast time. The warning stands.
    guidance: >-
      Lead times and the answer key count to the forecast, {OT+160} in Puerto Rico. Ask who would also have been in
      time for the wave as it came. This bulletin's table is missing from the copy used, so there is no height.
    expected_action: Confirm the tsunami to the public, and pull every responder out of the zone.
    bulletin:
      kind: domestic
      number: 6
      issued_at: 2012-03-28T15:36:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
    questions:
      - text: Did you pass on the warning before the forecast time of the first wave?
        kind: one-choice
        choices:
          before: Yes, before it
          after: No, after it
          no-alert: We passed on no warning
          no-wave: No arrival time was forecast for us
        key: in-time
      - text: The wave is early. What do you tell coasts that it has not reached yet?
        examples:
          threatened: ["Do not count on the forecast time. Everyone, crews included, leaves the zone now."]
          others: ["Do not count on the forecast time. Everyone, crews included, leaves the zone now."]

  - title: Bulletin 7, flooding on the north coast
    offset_minutes: 184
    discuss_minutes: 8
    sender: Puerto Rico Seismic Network
    body: |
      Five gauges have reported, with 9.51 ft (2.9 m) at San Juan. Puerto Rico's north coast is flooding, including the low ground of Puerta de Tierra.

      The wave was also confirmed at Virgin Gorda at {OT+176} and at Christiansted at {OT+177}. No heights are given for them. The warning stands.
    guidance: Groups will want to send rescuers in. More waves are coming, and the first may not be the highest.
    expected_action: Gather rescue teams outside the zone, alert the hospitals, and keep a list of calls for help.
    bulletin:
      kind: domestic
      number: 7
      issued_at: 2012-03-28T16:04:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations:
        - {gauge: AGUADILLA PR, measured_at: 2012-03-28T15:35:00Z, height_m: 1.30, height_ft: 4.27}
        - {gauge: SAN JUAN PR, measured_at: 2012-03-28T15:40:00Z, height_m: 2.90, height_ft: 9.51}
        - {gauge: MONA ISLAND PR, measured_at: 2012-03-28T15:43:00Z, height_m: 1.10, height_ft: 3.61}
        - {gauge: MAYAGUEZ PR, measured_at: 2012-03-28T15:45:00Z, height_m: 1.00, height_ft: 3.28}
        - {gauge: CULEBRA PR, measured_at: 2012-03-28T15:53:00Z, height_m: 2.10, height_ft: 6.89}
    questions:
      - text: Do you send rescue teams into flooded areas now?
        kind: yes-no
        examples:
          threatened: ["no"]
          others: ["no"]
      - text: What do you do for people who call from inside the zone?
        examples:
          threatened: ["We tell them to climb to an upper floor and stay there, and note where they are for the rescue teams."]
          others: ["We tell them to climb to an upper floor and stay there, and note where they are for the rescue teams."]

  - title: Bulletin 8, readings from the Virgin Islands
    offset_minutes: 213
    discuss_minutes: 2
    sender: Puerto Rico Seismic Network
    body: |
      Vieques and three gauges in the US Virgin Islands have reported, the highest being 3.94 ft (1.2 m) at Lameshur Bay. The warning stands.
    guidance: Christiansted's reading was taken 31 minutes after the wave first came there.
    expected_action: Log the bulletin and relay the readings.
    bulletin:
      kind: domestic
      number: 8
      issued_at: 2012-03-28T16:33:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations:
        - {gauge: AGUADILLA PR, measured_at: 2012-03-28T15:35:00Z, height_m: 1.30, height_ft: 4.27}
        - {gauge: SAN JUAN PR, measured_at: 2012-03-28T15:40:00Z, height_m: 2.90, height_ft: 9.51}
        - {gauge: MONA ISLAND PR, measured_at: 2012-03-28T15:43:00Z, height_m: 1.10, height_ft: 3.61}
        - {gauge: MAYAGUEZ PR, measured_at: 2012-03-28T15:45:00Z, height_m: 1.00, height_ft: 3.28}
        - {gauge: CULEBRA PR, measured_at: 2012-03-28T15:53:00Z, height_m: 2.10, height_ft: 6.89}
        - {gauge: VIEQUES PR, measured_at: 2012-03-28T16:01:00Z, height_m: 0.80, height_ft: 2.62}
        - {gauge: LIMETREE BAY VI, measured_at: 2012-03-28T16:03:00Z, height_m: 0.40, height_ft: 1.31}
        - {gauge: LAMESHUR BAY VI, measured_at: 2012-03-28T16:05:00Z, height_m: 1.20, height_ft: 3.94}
        - {gauge: CHRISTIANSTED VI, measured_at: 2012-03-28T16:28:00Z, height_m: 0.50, height_ft: 1.64}

  - title: Bulletin 9, a higher wave at Mayagüez
    offset_minutes: 245
    discuss_minutes: 5
    sender: Puerto Rico Seismic Network
    body: |
      Mayagüez recorded 4.59 ft (1.4 m) at {OT+238}, up from 3.28 ft (1.0 m) at {OT+165}. The warning stands.
    guidance: This wave came 73 minutes after the first reading there, when people may have thought it safe to return.
    expected_action: Use the new reading to explain why the zone stays closed.
    bulletin:
      kind: domestic
      number: 9
      issued_at: 2012-03-28T17:05:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: &gauges
        - {gauge: AGUADILLA PR, measured_at: 2012-03-28T15:35:00Z, height_m: 1.30, height_ft: 4.27}
        - {gauge: SAN JUAN PR, measured_at: 2012-03-28T15:40:00Z, height_m: 2.90, height_ft: 9.51}
        - {gauge: MONA ISLAND PR, measured_at: 2012-03-28T15:43:00Z, height_m: 1.10, height_ft: 3.61}
        - {gauge: CULEBRA PR, measured_at: 2012-03-28T15:53:00Z, height_m: 2.10, height_ft: 6.89}
        - {gauge: VIEQUES PR, measured_at: 2012-03-28T16:01:00Z, height_m: 0.80, height_ft: 2.62}
        - {gauge: LIMETREE BAY VI, measured_at: 2012-03-28T16:03:00Z, height_m: 0.40, height_ft: 1.31}
        - {gauge: LAMESHUR BAY VI, measured_at: 2012-03-28T16:05:00Z, height_m: 1.20, height_ft: 3.94}
        - {gauge: CHRISTIANSTED VI, measured_at: 2012-03-28T16:28:00Z, height_m: 0.50, height_ft: 1.64}
        - {gauge: MAYAGUEZ PR, measured_at: 2012-03-28T16:58:00Z, height_m: 1.40, height_ft: 4.59}
    questions:
      - text: What do you tell people who saw one wave and want to go home?
        examples:
          threatened: ["A higher wave reached Mayagüez over an hour after the first. Stay where you are."]
          others: ["A higher wave reached Mayagüez over an hour after the first. Stay where you are."]

  - title: Bulletin 10, damage on Culebra
    offset_minutes: 273
    discuss_minutes: 5
    sender: Puerto Rico Seismic Network
    body: |
      Culebra reports severe damage at its nature reserve and at Resaca and Brava beaches. The warning stands, with no new readings.
    guidance: Boats cannot safely use the harbours yet. Ask each group about its own outlying islands and remote beaches.
    expected_action: Make contact with outlying communities, and ask for aircraft to survey them.
    bulletin:
      kind: domestic
      number: 10
      issued_at: 2012-03-28T17:33:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: *gauges
    questions:
      - text: How do you learn who was on your remote beaches and islands, and get help to them?
        examples:
          threatened: ["By satellite phone to the local office and the tour operators, then by helicopter."]
          others: ["By satellite phone to the local office and the tour operators, then by helicopter."]

  - title: Bulletin 11, no change
    offset_minutes: 302
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      The warning stands, with no new readings.
    expected_action: Log and relay the bulletin, and give the half-hourly reminder.
    bulletin:
      kind: domestic
      number: 11
      issued_at: 2012-03-28T18:02:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: *gauges

  - title: Bulletin 12, no change
    offset_minutes: 332
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      The warning stands, with no new readings.
    expected_action: Log and relay the bulletin, and give the half-hourly reminder.
    bulletin:
      kind: domestic
      number: 12
      issued_at: 2012-03-28T18:32:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: *gauges

  - title: Bulletin 13, a long warning
    offset_minutes: 363
    discuss_minutes: 5
    sender: Puerto Rico Seismic Network
    body: |
      The warning stands. The bulletin now lists only the five latest readings.

      Evacuees have been out for over four hours, and your staff have had no break.
    guidance: The highest readings have left the table because they are the oldest. They have not been withdrawn.
    expected_action: Relieve the staff with a proper handover, and prepare shelters for the night.
    bulletin:
      kind: domestic
      number: 13
      issued_at: 2012-03-28T19:03:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: &latest_gauges
        - {gauge: VIEQUES PR, measured_at: 2012-03-28T16:01:00Z, height_m: 0.80, height_ft: 2.62}
        - {gauge: LIMETREE BAY VI, measured_at: 2012-03-28T16:03:00Z, height_m: 0.40, height_ft: 1.31}
        - {gauge: LAMESHUR BAY VI, measured_at: 2012-03-28T16:05:00Z, height_m: 1.20, height_ft: 3.94}
        - {gauge: CHRISTIANSTED VI, measured_at: 2012-03-28T16:28:00Z, height_m: 0.50, height_ft: 1.64}
        - {gauge: MAYAGUEZ PR, measured_at: 2012-03-28T16:58:00Z, height_m: 1.40, height_ft: 4.59}
    questions:
      - text: What do evacuees and staff need if this lasts into the night, and who provides it?
        examples:
          threatened: ["Water, meals, medicines and beds from the shelter teams, and a second shift for our office."]
          others: ["Water, meals, medicines and beds from the shelter teams, and a second shift for our office."]

  - title: Bulletin 14, no change
    offset_minutes: 393
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      The warning stands, with no new readings.
    expected_action: Log and relay the bulletin, and give the half-hourly reminder.
    bulletin:
      kind: domestic
      number: 14
      issued_at: 2012-03-28T19:33:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: *latest_gauges

  - title: Bulletin 15, no change
    offset_minutes: 423
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      The warning stands, with no new readings.
    expected_action: Log and relay the bulletin, and give the half-hourly reminder.
    bulletin:
      kind: domestic
      number: 15
      issued_at: 2012-03-28T20:03:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: *latest_gauges

  - title: Bulletin 16, no change
    offset_minutes: 452
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      The warning stands, with no new readings.
    expected_action: Log and relay the bulletin, and give the half-hourly reminder.
    bulletin:
      kind: domestic
      number: 16
      issued_at: 2012-03-28T20:32:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: *latest_gauges

  - title: Bulletin 17, no change
    offset_minutes: 483
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      The warning stands, with no new readings.
    expected_action: Log and relay the bulletin, and give the half-hourly reminder.
    bulletin:
      kind: domestic
      number: 17
      issued_at: 2012-03-28T21:03:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: *latest_gauges

  - title: Bulletin 18, smaller waves
    offset_minutes: 511
    discuss_minutes: 4
    sender: Puerto Rico Seismic Network
    body: |
      The east and west coasts now report waves of 0.2 to 0.3 m, a foot or less. The warning stands.
    guidance: The table still shows the earlier, higher readings. Only the warning centre can end the warning.
    expected_action: Keep the zone closed, and have inspection and rescue teams ready.
    bulletin:
      kind: domestic
      number: 18
      issued_at: 2012-03-28T21:31:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: *latest_gauges
    questions:
      - text: Do you let people back now?
        kind: yes-no
        examples:
          threatened: ["no"]
          others: ["no"]

  - title: Bulletin 19, cancellation
    offset_minutes: 541
    discuss_minutes: 10
    sender: Puerto Rico Seismic Network
    body: |
      The warning is cancelled. Waves on the east coast should stay below 0.3 m.

      A first count gives 167 people dead or missing, and damage of 483 million US dollars.
    guidance: A cancellation is not an all clear. Flooded districts may have to stay closed after the others reopen.
    expected_action: Relay the cancellation, start search and rescue, and give the all clear place by place.
    bulletin:
      kind: domestic
      number: 19
      issued_at: 2012-03-28T22:01:00Z
      final: true
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts:
        - {level: cancellation, regions: [PUERTO RICO, US VIRGIN IS, BR VIRGIN IS]}
      action: >-
        This is not an all clear. Stay out of evacuated areas until local officials allow you back.
    questions:
      - text: What do you pass on now?
        kind: alert-level
        examples:
          threatened: [cancellation]
          others: [cancellation]
      - text: Where does search and rescue start, and how do families report someone missing?
        asked_if: threatened
        examples:
          threatened: ["In the flooded districts. Families report at the shelters, which keep one shared list."]
          others: ["In the flooded districts. Families report at the shelters, which keep one shared list."]
      - text: Who gives the all clear in your area, and after which checks?
        examples:
          threatened: ["The mayor, once crews have checked the roads, power lines and waterfront."]
          others: ["The mayor, once crews have checked the roads, power lines and waterfront."]

  - title: The radio repeater fails
    reserve: true
    discuss_minutes: 4
    sender: Radio operator
    body: |
      The agency's radio repeater has gone off the air. Three coastal offices have not confirmed the last bulletin, and their telephone lines are busy.
    guidance: Best sent just after bulletin 4.
    expected_action: Reach each office by another channel, get its confirmation, and note the times.
    questions:
      - text: How do you reach them, and how do you know that you have?
        examples:
          threatened: ["By satellite phone or through the nearest police post. Each office reads the bulletin back."]
          others: ["By satellite phone or through the nearest police post. Each office reads the bulletin back."]

  - title: An old bulletin on the air
    reserve: true
    discuss_minutes: 4
    sender: Press office
    body: |
      A popular radio station is still reading out the earlier bulletin that reported no threat. Listeners are saying that the sirens must be a test.
    guidance: Send it after bulletin 4.
    expected_action: Ring the station, and put the number and time of the current bulletin in every announcement.
    questions:
      - text: How do you get the correction out?
        examples:
          threatened: ["Our director goes on air at once, and we ask for the Emergency Alert System to repeat the warning."]
          others: ["Our director goes on air at once, and we ask for the Emergency Alert System to repeat the warning."]

  - title: A mayor wants to reopen
    reserve: true
    discuss_minutes: 4
    sender: Mayor of a coastal town
    body: |
      "The sea here has looked calm for an hour, and I have elderly people waiting in the sun. Unless you give me a reason, I am letting them go home."
    guidance: Send it during the long run of unchanged bulletins, from 11 to 17.
    expected_action: Explain that the warning stands and why, and offer shelter and transport instead.
    questions:
      - text: What do you tell the mayor?
        examples:
          threatened: ["The warning stands, and waves can come an hour apart. We are sending buses to take them to a shelter."]
          others: ["The warning stands, and waves can come an hour apart. We are sending buses to take them to a shelter."]
