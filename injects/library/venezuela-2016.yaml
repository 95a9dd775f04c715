format: 1
slug: venezuela-2016
title: Venezuela (CARIBE WAVE 16, Puerto Rico and the Virgin Islands)
summary: >-
  A magnitude 8.4 earthquake north of Venezuela puts Puerto Rico and the Virgin Islands under a warning, 76 minutes
  before the first wave. Each group is an emergency office that receives the level and passes it on, through
  thirteen bulletins from warning to advisory to cancellation.
credit: >-
  Figures are from the Puerto Rico Seismic Network's response guide for CARIBE WAVE 2016 (table 1, annexes B and C).
  The misprinted times of bulletins 8 and 9 and of the Lameshur Bay reading are corrected, and observed heights are
  also converted to metres. The wording and the reserve injects are this project's own.
origin_time: 2016-03-17T14:00:00Z
length_minutes: 120
objectives:
  - Record when each bulletin reaches each office, on each channel.
  - Pass the warning down to municipalities, sirens and the public before the first wave.
  - Keep people out of the evacuation zone for as long as the warning lasts.
  - Explain the steps from warning to advisory, cancellation and all clear.

injects:
  - title: Dummy message
    offset_minutes: 5
    discuss_minutes: 3
    sender: Pacific Tsunami Warning Center
    body: |
      The dummy message starts the exercise and tests your channels. It reports no event.
    guidance: Bulletin 1 is due in the same minute. In a timed drill, release it straight after this one.
    expected_action: Note when the dummy arrived on each channel.
    bulletin:
      kind: dummy
      number: 0
      issued_at: 2016-03-17T14:05:00Z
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

  - title: Bulletin 1, warning
    offset_minutes: 5
    discuss_minutes: 18
    sender: Puerto Rico Seismic Network
    body: |
      A great earthquake struck north of Venezuela at {OT}. In San Juan it was barely felt, at intensity II.

      The Pacific Tsunami Warning Center has put Puerto Rico and the Virgin Islands under a warning. There are arrival times, but no heights yet.
    guidance: >-
      Offices pass this level on; they do not choose it. The first wave is due in Puerto Rico at {OT+81}, in the US
      Virgin Islands at {OT+85} and in the British Virgin Islands at {OT+122}. Local time is four hours behind UTC. In
      Spanish a warning is "aviso", never "advertencia". Have groups issue a product, since that sets their lead time.
    expected_action: Relay the warning to every office below yours, sound the sirens and start the evacuation.
    graphics: [travel-times, gauges]
    bulletin:
      kind: domestic
      number: 1
      issued_at: 2016-03-17T14:05:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: &earthquake
        origin_time: 2016-03-17T14:00:00Z
        magnitude: 8.4
        latitude: 10.8
        longitude: -66.0
        depth_km: 14.5
        location: NORTH OF VENEZUELA
      alerts: &warning
        - {level: warning, regions: [PUERTO RICO, US VIRGIN IS, BR VIRGIN IS]}
      action: &warning_action >-
        Leave the evacuation zone now for high ground. Follow your emergency officials, and never go to watch the waves.
      arrivals:
        - {place: PEÑUELAS, region: PUERTO RICO, eta: 2016-03-17T15:21:00Z}
        - {place: PONCE, region: PUERTO RICO, eta: 2016-03-17T15:21:00Z}
        - {place: MAGUEYES ISLAND, region: PUERTO RICO, eta: 2016-03-17T15:21:00Z}
        - {place: CAJA DE MUERTOS, region: PUERTO RICO, eta: 2016-03-17T15:22:00Z}
        - {place: CHRISTIANSTED, region: US VIRGIN IS, eta: 2016-03-17T15:25:00Z}
        - {place: YABUCOA, region: PUERTO RICO, eta: 2016-03-17T15:26:00Z}
        - {place: MONA ISLAND, region: PUERTO RICO, eta: 2016-03-17T15:27:00Z}
        - {place: LIMETREE, region: US VIRGIN IS, eta: 2016-03-17T15:27:00Z}
        - {place: MAYAGUEZ, region: PUERTO RICO, eta: 2016-03-17T15:32:00Z}
        - {place: AGUADILLA, region: PUERTO RICO, eta: 2016-03-17T15:41:00Z}
        - {place: VIEQUES ISLAND, region: PUERTO RICO, eta: 2016-03-17T15:49:00Z}
        - {place: ARECIBO, region: PUERTO RICO, eta: 2016-03-17T15:53:00Z}
        - {place: SAN JUAN, region: PUERTO RICO, eta: 2016-03-17T15:57:00Z}
        - {place: FAJARDO, region: PUERTO RICO, eta: 2016-03-17T16:00:00Z}
        - {place: ANEGADA, region: BR VIRGIN IS, eta: 2016-03-17T16:02:00Z}
        - {place: LAMESHUR BAY, region: US VIRGIN IS, eta: 2016-03-17T16:13:00Z}
        - {place: CHARLOTTE AMALIE, region: US VIRGIN IS, eta: 2016-03-17T16:18:00Z}
        - {place: VIRGIN GORDA, region: BR VIRGIN IS, eta: 2016-03-17T16:18:00Z}
        - {place: ROADTOWN, region: BR VIRGIN IS, eta: 2016-03-17T16:25:00Z}
        - {place: CULEBRA ISLAND, region: PUERTO RICO, eta: 2016-03-17T16:27:00Z}
    questions:
      - text: Which level do you pass on?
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
        choices:
          disaster-office: National disaster office
          local-authorities: Local authorities
          responders: Police, fire and health services
          ports: Ports and coast guard
          schools: Schools
          tourism: Hotels and tourism
          media: Media
          public: The public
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
      - text: Word the announcement that goes with the sirens.
        examples:
          threatened: ["This is an exercise. Tsunami warning. Leave the evacuation zone now and walk to high ground."]
          others: ["This is an exercise. Tsunami warning. Leave the evacuation zone now and walk to high ground."]

  - title: Bulletin 2, forecast heights
    offset_minutes: 25
    discuss_minutes: 10
    sender: Puerto Rico Seismic Network
    body: |
      The warning stands. The bulletin now forecasts the highest wave at each place, and how long the waves may last.
    guidance: >-
      The highest forecasts are 4.7 ft (1.43 m) in Puerto Rico, 5.6 ft (1.71 m) in the US Virgin Islands and 3.1 ft
      (0.94 m) in the British Virgin Islands. Watch for feet read as metres. The warning also covers places forecast
      below one foot.
    expected_action: Carry on evacuating every coast, and plan for waves that last twelve hours.
    graphics: [shaking, polygons, coastal, energy, statistics, kmz, gauges]
    bulletin:
      kind: domestic
      number: 2
      issued_at: 2016-03-17T14:25:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      arrivals: &forecast
        - {place: PEÑUELAS, region: PUERTO RICO, eta: 2016-03-17T15:21:00Z, lowest_ft: 2.0, highest_ft: 4.5, duration_hours: 12}
        - {place: PONCE, region: PUERTO RICO, eta: 2016-03-17T15:21:00Z, lowest_ft: 2.1, highest_ft: 4.7, duration_hours: 12}
        - {place: MAGUEYES ISLAND, region: PUERTO RICO, eta: 2016-03-17T15:21:00Z, lowest_ft: 1.8, highest_ft: 4.0, duration_hours: 12}
        - {place: CAJA DE MUERTOS, region: PUERTO RICO, eta: 2016-03-17T15:22:00Z, lowest_ft: 1.6, highest_ft: 3.6, duration_hours: 12}
        - {place: CHRISTIANSTED, region: US VIRGIN IS, eta: 2016-03-17T15:25:00Z, lowest_ft: 1.6, highest_ft: 3.6, duration_hours: 12}
        - {place: YABUCOA, region: PUERTO RICO, eta: 2016-03-17T15:26:00Z, lowest_ft: 2.1, highest_ft: 4.6, duration_hours: 12}
        - {place: MONA ISLAND, region: PUERTO RICO, eta: 2016-03-17T15:27:00Z, lowest_ft: 1.5, highest_ft: 3.3, duration_hours: 12}
        - {place: LIMETREE, region: US VIRGIN IS, eta: 2016-03-17T15:27:00Z, lowest_ft: 2.5, highest_ft: 5.6, duration_hours: 12}
        - {place: MAYAGUEZ, region: PUERTO RICO, eta: 2016-03-17T15:32:00Z, lowest_ft: 1.4, highest_ft: 3.1, duration_hours: 12}
        - {place: AGUADILLA, region: PUERTO RICO, eta: 2016-03-17T15:41:00Z, lowest_ft: 1.0, highest_ft: 2.2, duration_hours: 12}
        - {place: VIEQUES ISLAND, region: PUERTO RICO, eta: 2016-03-17T15:49:00Z, highest_ft: 1}
        - {place: ARECIBO, region: PUERTO RICO, eta: 2016-03-17T15:53:00Z, lowest_ft: 0.6, highest_ft: 1.3, duration_hours: 6}
        - {place: SAN JUAN, region: PUERTO RICO, eta: 2016-03-17T15:57:00Z, lowest_ft: 0.5, highest_ft: 1.2, duration_hours: 6}
        - {place: FAJARDO, region: PUERTO RICO, eta: 2016-03-17T16:00:00Z, lowest_ft: 0.5, highest_ft: 1.2, duration_hours: 6}
        - {place: ANEGADA, region: BR VIRGIN IS, eta: 2016-03-17T16:02:00Z, lowest_ft: 0.6, highest_ft: 1.3, duration_hours: 6}
        - {place: LAMESHUR BAY, region: US VIRGIN IS, eta: 2016-03-17T16:13:00Z, lowest_ft: 1.4, highest_ft: 3.0, duration_hours: 12}
        - {place: CHARLOTTE AMALIE, region: US VIRGIN IS, eta: 2016-03-17T16:18:00Z, highest_ft: 1}
        - {place: VIRGIN GORDA, region: BR VIRGIN IS, eta: 2016-03-17T16:18:00Z, lowest_ft: 1.4, highest_ft: 3.1, duration_hours: 12}
        - {place: ROADTOWN, region: BR VIRGIN IS, eta: 2016-03-17T16:25:00Z, highest_ft: 1}
        - {place: CULEBRA ISLAND, region: PUERTO RICO, eta: 2016-03-17T16:27:00Z, lowest_ft: 0.7, highest_ft: 1.6, duration_hours: 6}
    questions:
      - text: What is the highest wave forecast for your territory?
        kind: one-choice
        choices:
          over-3m: Over 3 m
          1-3m: 1 to 3 m
          0.3-1m: 0.3 to 1 m
          under-0.3m: Under 0.3 m
          no-threat: No threat forecast
        key: band
      - text: Counting from the time of this bulletin, how long until the first wave reaches your territory?
        asked_if: wave-to-come
        kind: number
        unit: min
        not_applicable: It has already arrived, or none is forecast
        key: time-left
      - text: Who cannot get out in that time without help, and who is helping them?
        examples:
          threatened: ["Care homes and two schools near the shore. Municipal buses and the fire service are on their way."]
          others: ["Care homes and two schools near the shore. Municipal buses and the fire service are on their way."]

  - title: Bulletin 3, no change
    offset_minutes: 50
    discuss_minutes: 2
    sender: Puerto Rico Seismic Network
    body: |
      The warning and the forecast are unchanged.
    guidance: Ask which offices have not yet confirmed the warning.
    expected_action: Log and relay the bulletin, and chase any office that has not answered.
    bulletin:
      kind: domestic
      number: 3
      issued_at: 2016-03-17T14:50:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      arrivals: *forecast

  - title: Bulletin 4, the first wave is close
    offset_minutes: 80
    discuss_minutes: 5
    sender: Puerto Rico Seismic Network
    body: |
      The warning and the forecast are unchanged. Some police and fire crews are still in the evacuation zone, knocking on doors.
    guidance: Peñuelas, Ponce and Magueyes Island have one minute. Ask when responders were told to pull out.
    expected_action: Withdraw all responders before the wave is due, and close the roads into the zone.
    bulletin:
      kind: domestic
      number: 4
      issued_at: 2016-03-17T15:20:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      arrivals: *forecast
    questions:
      - text: When do your own crews leave the zone, and how do you know that they have?
        examples:
          threatened: ["Ten minutes before the wave is due. Each crew reports by radio from its assembly point."]
          others: ["Ten minutes before the wave is due. Each crew reports by radio from its assembly point."]

  - title: Bulletin 5, waves observed
    offset_minutes: 110
    discuss_minutes: 10
    sender: Puerto Rico Seismic Network
    body: |
      Eight gauges have recorded the tsunami. The highest readings are 8.5 ft (2.6 m) at Yabucoa and 7.9 ft (2.4 m) at Limetree. The warning stands.
    guidance: >-
      Yabucoa was forecast at up to 4.6 ft, and Vieques, which read 5.6 ft, at below one foot. The bulletin no longer
      lists arrivals, but San Juan ({OT+117}) and the British Virgin Islands ({OT+122}) have yet to be reached.
    expected_action: Confirm the tsunami to the public, and keep everyone out, also where no wave has come yet.
    graphics: [gauges]
    bulletin:
      kind: domestic
      number: 5
      issued_at: 2016-03-17T15:50:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations:
        - {gauge: MAGUEYES ISLAND PR, measured_at: 2016-03-17T15:35:00Z, height_m: 1.37, height_ft: 4.5}
        - {gauge: LIMETREE VI, measured_at: 2016-03-17T15:35:00Z, height_m: 2.41, height_ft: 7.9}
        - {gauge: YABUCOA PR, measured_at: 2016-03-17T15:36:00Z, height_m: 2.59, height_ft: 8.5}
        - {gauge: ST CROIX VI, measured_at: 2016-03-17T15:38:00Z, height_m: 2.29, height_ft: 7.5}
        - {gauge: MONA ISLAND PR, measured_at: 2016-03-17T15:40:00Z, height_m: 1.37, height_ft: 4.5}
        - {gauge: MAYAGUEZ PR, measured_at: 2016-03-17T15:43:00Z, height_m: 1.43, height_ft: 4.7}
        - {gauge: ESPERANZA VIEQUES PR, measured_at: 2016-03-17T15:48:00Z, height_m: 1.71, height_ft: 5.6}
        - {gauge: AGUADILLA PR, measured_at: 2016-03-17T15:50:00Z, height_m: 0.79, height_ft: 2.6}
    questions:
      - text: Going by the forecast times, has the first wave reached your territory?
        kind: yes-no
        key: arrived
      - text: Did you pass on the warning before the first wave was due?
        kind: one-choice
        choices:
          before: Yes, before it
          after: No, after it
          no-alert: We passed on no warning
          no-wave: No arrival time was forecast for us
        key: in-time
      - text: Compare these readings with the forecast. What do you tell places that were forecast small waves?
        examples:
          threatened: ["Several readings are far above the forecast. Stay out of the zone, whatever your forecast was."]
          others: ["Several readings are far above the forecast. Stay out of the zone, whatever your forecast was."]

  - title: Bulletin 6, the north coast
    offset_minutes: 140
    discuss_minutes: 2
    sender: Puerto Rico Seismic Network
    body: |
      Arecibo and San Juan have recorded waves of about a foot and a half. The warning stands.
    guidance: Small readings on the north coast do not lift the warning there.
    expected_action: Log and relay the bulletin, and repeat the instruction to stay away.
    graphics: [gauges]
    bulletin:
      kind: domestic
      number: 6
      issued_at: 2016-03-17T16:20:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations:
        - {gauge: MAGUEYES ISLAND PR, measured_at: 2016-03-17T15:35:00Z, height_m: 1.37, height_ft: 4.5}
        - {gauge: LIMETREE VI, measured_at: 2016-03-17T15:35:00Z, height_m: 2.41, height_ft: 7.9}
        - {gauge: YABUCOA PR, measured_at: 2016-03-17T15:36:00Z, height_m: 2.59, height_ft: 8.5}
        - {gauge: ST CROIX VI, measured_at: 2016-03-17T15:38:00Z, height_m: 2.29, height_ft: 7.5}
        - {gauge: MONA ISLAND PR, measured_at: 2016-03-17T15:40:00Z, height_m: 1.37, height_ft: 4.5}
        - {gauge: MAYAGUEZ PR, measured_at: 2016-03-17T15:43:00Z, height_m: 1.43, height_ft: 4.7}
        - {gauge: ESPERANZA VIEQUES PR, measured_at: 2016-03-17T15:48:00Z, height_m: 1.71, height_ft: 5.6}
        - {gauge: AGUADILLA PR, measured_at: 2016-03-17T15:50:00Z, height_m: 0.79, height_ft: 2.6}
        - {gauge: ARECIBO PR, measured_at: 2016-03-17T16:01:00Z, height_m: 0.49, height_ft: 1.6}
        - {gauge: SAN JUAN PR, measured_at: 2016-03-17T16:03:00Z, height_m: 0.43, height_ft: 1.4}

  - title: Bulletin 7, Saint John
    offset_minutes: 170
    discuss_minutes: 5
    sender: Puerto Rico Seismic Network
    body: |
      Lameshur Bay on Saint John recorded 6.7 ft (2.0 m) at {OT+141}. The warning stands.

      People have been at the assembly points for over two hours, and some are starting to walk home.
    guidance: The reading is more than twice the forecast. No gauge in the British Virgin Islands has reported.
    expected_action: Keep the zone closed, and get water, shade and news to the assembly points.
    graphics: [gauges]
    bulletin:
      kind: domestic
      number: 7
      issued_at: 2016-03-17T16:50:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: &gauges
        - {gauge: MAGUEYES ISLAND PR, measured_at: 2016-03-17T15:35:00Z, height_m: 1.37, height_ft: 4.5}
        - {gauge: LIMETREE VI, measured_at: 2016-03-17T15:35:00Z, height_m: 2.41, height_ft: 7.9}
        - {gauge: YABUCOA PR, measured_at: 2016-03-17T15:36:00Z, height_m: 2.59, height_ft: 8.5}
        - {gauge: ST CROIX VI, measured_at: 2016-03-17T15:38:00Z, height_m: 2.29, height_ft: 7.5}
        - {gauge: MONA ISLAND PR, measured_at: 2016-03-17T15:40:00Z, height_m: 1.37, height_ft: 4.5}
        - {gauge: MAYAGUEZ PR, measured_at: 2016-03-17T15:43:00Z, height_m: 1.43, height_ft: 4.7}
        - {gauge: ESPERANZA VIEQUES PR, measured_at: 2016-03-17T15:48:00Z, height_m: 1.71, height_ft: 5.6}
        - {gauge: AGUADILLA PR, measured_at: 2016-03-17T15:50:00Z, height_m: 0.79, height_ft: 2.6}
        - {gauge: ARECIBO PR, measured_at: 2016-03-17T16:01:00Z, height_m: 0.49, height_ft: 1.6}
        - {gauge: SAN JUAN PR, measured_at: 2016-03-17T16:03:00Z, height_m: 0.43, height_ft: 1.4}
        - {gauge: LAMESHUR BAY VI, measured_at: 2016-03-17T16:21:00Z, height_m: 2.04, height_ft: 6.7}
    questions:
      - text: How do you keep people from going back?
        examples:
          threatened: ["Police hold the roads, and we bring water and read out each bulletin at the assembly points."]
          others: ["Police hold the roads, and we bring water and read out each bulletin at the assembly points."]

  - title: Bulletin 8, no change
    offset_minutes: 200
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      The warning stands, with no new readings.
    expected_action: Log and relay the bulletin, and give the half-hourly reminder.
    bulletin:
      kind: domestic
      number: 8
      issued_at: 2016-03-17T17:20:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: *gauges

  - title: Bulletin 9, no change
    offset_minutes: 230
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      The warning stands, with no new readings.
    expected_action: Log and relay the bulletin, and give the half-hourly reminder.
    bulletin:
      kind: domestic
      number: 9
      issued_at: 2016-03-17T17:50:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *warning
      action: *warning_action
      observations: *gauges

  - title: Bulletin 10, advisory
    offset_minutes: 260
    discuss_minutes: 10
    sender: Puerto Rico Seismic Network
    body: |
      The warning has been lowered to an advisory. Strong currents are still a danger in the water, on beaches and in harbours.
    guidance: >-
      In Spanish this level is "advertencia". It does not send evacuees home: local officials decide that. Under an
      advisory each municipality chooses whether to use its sirens.
    expected_action: Relay the advisory, keep beaches and harbours closed, and say plainly what evacuees should do.
    graphics: [gauges]
    bulletin:
      kind: domestic
      number: 10
      issued_at: 2016-03-17T18:20:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: &advisory
        - {level: advisory, regions: [PUERTO RICO, US VIRGIN IS, BR VIRGIN IS]}
      action: &advisory_action >-
        Keep out of the water and away from beaches, harbours and marinas. Wide flooding is unlikely.
        Go back only when local officials say so.
      observations: *gauges
    questions:
      - text: Which level do you pass on now?
        kind: alert-level
        examples:
          threatened: [advisory]
          others: [advisory]
      - text: Do you sound the sirens for it?
        kind: yes-no
      - text: What changes for evacuees, and for people with boats?
        examples:
          threatened: ["Evacuees wait until we have checked their streets. Beaches, harbours and marinas stay closed."]
          others: ["Evacuees wait until we have checked their streets. Beaches, harbours and marinas stay closed."]

  - title: Bulletin 11, no change
    offset_minutes: 290
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      The advisory stands, with no new readings.
    expected_action: Log and relay the bulletin.
    bulletin:
      kind: domestic
      number: 11
      issued_at: 2016-03-17T18:50:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *advisory
      action: *advisory_action
      observations: *gauges

  - title: Bulletin 12, no change
    offset_minutes: 320
    discuss_minutes: 1
    sender: Puerto Rico Seismic Network
    body: |
      The advisory stands, with no new readings.
    expected_action: Log and relay the bulletin, and prepare teams to inspect the coast.
    bulletin:
      kind: domestic
      number: 12
      issued_at: 2016-03-17T19:20:00Z
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts: *advisory
      action: *advisory_action
      observations: *gauges

  - title: Bulletin 13, cancellation
    offset_minutes: 350
    discuss_minutes: 10
    sender: Puerto Rico Seismic Network
    body: |
      The advisory is cancelled. Evacuees are asking whether they can go home, and the ports want to reopen.
    guidance: >-
      A cancellation is not an all clear. The scenario is compressed: the forecast was for up to twelve hours of
      waves, and a real alert could last much longer than this one.
    expected_action: Relay the cancellation, inspect the coast, and give the all clear place by place.
    graphics: [gauges]
    bulletin:
      kind: domestic
      number: 13
      issued_at: 2016-03-17T19:50:00Z
      final: true
      centre: PUERTO RICO SEISMIC NETWORK
      utc_offset_minutes: -240
      source: *earthquake
      alerts:
        - {level: cancellation, regions: [PUERTO RICO, US VIRGIN IS, BR VIRGIN IS]}
      action: >-
        This is not an all clear. Stay out of evacuated areas until local officials allow you back.
      observations: *gauges
    questions:
      - text: What do you pass on now?
        kind: alert-level
        examples:
          threatened: [cancellation]
          others: [cancellation]
      - text: Who gives the all clear in your area, and after which checks?
        examples:
          threatened: ["The mayor, once crews have checked the roads, power lines and waterfront."]
          others: ["The mayor, once crews have checked the roads, power lines and waterfront."]
      - text: Which link in your chain was slowest, and how would you fix it?
        examples:
          threatened: ["Ringing the municipalities one by one. We would call them all at once by radio."]
          others: ["Ringing the municipalities one by one. We would call them all at once by radio."]

  - title: A siren fails
    reserve: true
    discuss_minutes: 4
    sender: Municipal emergency office
    body: |
      The siren at your busiest beach did not sound. Lifeguards say that people are still in the water, and many are visitors.
    guidance: Best sent between bulletins 1 and 4.
    expected_action: Warn the beach by other means, in Spanish and English, and log the failure.
    questions:
      - text: How do you clear the beach, and how long will it take?
        examples:
          threatened: ["Lifeguards with whistles and a patrol car with a loudspeaker, in about fifteen minutes."]
          others: ["Lifeguards with whistles and a patrol car with a loudspeaker, in about fifteen minutes."]

  - title: Rumour that it is over
    reserve: true
    discuss_minutes: 4
    sender: Press office
    body: |
      A screenshot that looks like an official bulletin says that the alert has been cancelled. It is being shared widely, and cars are heading back to the coast.
    guidance: Send it before bulletin 13. Ask how an office tells a real bulletin from a false one.
    expected_action: Check with the seismic network on a known channel, deny the rumour and hold the roadblocks.
    questions:
      - text: How do you check it, and what do you announce?
        examples:
          threatened: ["We confirm by agency radio that nothing is cancelled, and say so on every channel."]
          others: ["We confirm by agency radio that nothing is cancelled, and say so on every channel."]

  - title: Parents at the school gate
    reserve: true
    discuss_minutes: 4
    sender: Head of a coastal school
    body: |
      "We are walking the children to the assembly point, but parents are driving in to fetch them and blocking the route. What should I do?"
    guidance: Best sent between bulletins 1 and 4.
    expected_action: Keep the children walking, send police to the route, and tell parents where to meet them.
    questions:
      - text: What do you tell the school, and the parents?
        examples:
          threatened: ["Keep walking. We are announcing that children will be handed over only at the assembly point."]
          others: ["Keep walking. We are announcing that children will be handed over only at the assembly point."]

# `make library` writes everything below.
simulations:
- source:
    latitude: 10.8
    longitude: -66.0
    magnitude: 8.4
    depth_km: 15.0
    faults:
    - {latitude: 10.577, longitude: -66.733, top_km: 15.0, strike: 90.0, dip: 50.0, rake: 90.0, length_km: 160.0, width_km: 60.0,
      slip_m: 8.0}
    - {latitude: 10.488, longitude: -65.296, top_km: 15.0, strike: 97.0, dip: 50.0, rake: 90.0, length_km: 157.0, width_km: 60.0,
      slip_m: 8.0}
  waves: 0afe6bbe8c731fd158eeec1bafdc015573c1ca71dec2a3227b918ba5d535e765
