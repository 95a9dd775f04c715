format: 1
slug: mount-pelee-2023
title: Mount Pelée (CARIBE WAVE 23)
summary: >-
  A flank of Mount Pelée on Martinique collapses into the sea. There is no large earthquake to feel and no height
  forecast, and the wave reaches three islands before the first message. Each group acts as its national warning
  centre; the two volcano notices go only to a group named Warning centre.
credit: >-
  Figures are from the CARIBE WAVE 23 handbook (UNESCO/IOC Technical Series 178, volume 1, annexes V and VII).
  Damaged rows are read from other messages, and Pirates Bay is placed at 11.3 N. Ten gauges first listed in message
  5, any new in message 6, and the position of San Andrés are illegible in the copy used and are left out. The
  wording and the reserve injects are this project's own.
origin_time: 2023-03-23T14:00:00Z
length_minutes: 120
objectives:
  - Confirm that the warning centre's messages arrive, on every channel.
  - Choose an alert level for a volcanic tsunami, from arrival times and gauge readings alone.
  - Work out how the nearest coasts are warned when the wave outruns the first message.
  - Decide when to lower or cancel the alert, and who gives the all clear.

injects:
  - title: Volcano notice 1, collapse likely
    offset_minutes: -30
    discuss_minutes: 3
    sender: Volcanological and Seismological Observatory of Martinique
    recipients: [Warning centre]
    body: |
      Volcano observatory notice for tsunami threat (VONUT) 1, issued at {OT-30} on {OT-30 date}.

      Mount Pelée, Martinique: volcano 360120, at 14.8 N 61.2 W, summit 1,372 m. The aviation colour code goes from orange to red.

      The volcano is increasingly restless, with tremor, several shallow earthquakes above magnitude 4, new fissures and stronger fumaroles. Its south-west flank has deformed by about 5 cm in four weeks.

      An eruption and a collapse of that flank are likely within hours or days. The debris would most probably enter the Caribbean Sea.

      Nearest sea-level stations, by code: prec, ftfr, lero, rose, stlu, ptmd and mrlg.
    guidance: >-
      Countries do not receive this notice. If nobody plays the warning centre, move on, and show both notices in the
      debrief.
    expected_action: The warning centre watches the nearest gauges and keeps a line open to the observatory.

  - title: Volcano notice 2, collapse into the sea
    offset_minutes: -5
    discuss_minutes: 3
    sender: Volcanological and Seismological Observatory of Martinique
    recipients: [Warning centre]
    body: |
      Volcano observatory notice for tsunami threat (VONUT) 2, issued at {OT-5} on {OT-5 date}.

      Mount Pelée, Martinique: volcano 360120, at 14.8 N 61.2 W, summit 1,372 m. The aviation colour code stays red.

      The volcano erupted at {OT-10}, and observers saw a very large dome collapse on its south-west side. The debris entered the Caribbean Sea at {OT-8}.

      Some of the observatory's instruments are out, and the gauge at Le Prêcheur may be damaged.

      Nearest sea-level stations, by code: prec, ftfr, lero, rose, stlu, ptmd and mrlg.
    guidance: Countries do not receive this notice either. The wave is under way, and they will hear nothing of it until {OT+7}.
    expected_action: The warning centre confirms the wave on a gauge and prepares its first message.

  - title: Dummy message
    offset_minutes: 0
    discuss_minutes: 3
    sender: Pacific Tsunami Warning Center
    body: |
      The dummy message starts the exercise and tests your channels. It reports no event.
    guidance: Say nothing yet about the volcano.
    expected_action: Note when the dummy arrived on each channel.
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

  - title: Message 1, a volcanic tsunami
    offset_minutes: 7
    discuss_minutes: 20
    sender: Pacific Tsunami Warning Center
    body: |
      A flank of Mount Pelée on Martinique gave way at about {OT-10} and reached the sea at about {OT-8}. The gauge at Le Prêcheur, below the volcano, has recorded a wave of 7.81 m.

      The warning centre cannot forecast heights for a source like this. It names the coasts that waves could reach within three hours, and will report what the gauges read.
    guidance: >-
      The wave was due in Dominica at {OT+1}, and in Martinique and Saint Lucia at {OT+3}, so no group there can gain
      lead time from this message. That is a finding about the system, and no fault of theirs. Guadeloupe has four
      minutes. Remind groups to issue their product.
    expected_action: The nearest islands alert at once. Those farther off choose a level, or a time by which they will.
    bulletin:
      number: 1
      issued_at: 2023-03-23T14:07:00Z
      source: &volcano
        origin_time: 2023-03-23T13:52:00Z
        latitude: 14.8
        longitude: -61.2
        location: MOUNT PELEE VOLCANO... MARTINIQUE
      threat:
        - band: possible
          regions: [
            DOMINICA, MARTINIQUE, SAINT LUCIA, GUADELOUPE, SAINT VINCENT, MONTSERRAT, BARBADOS, SAINT KITTS,
            SINT EUSTATIUS, GRENADA, SABA, US VIRGIN IS, ANTIGUA, BARBUDA, SINT MAARTEN, ANGUILLA,
            TRINIDAD TOBAGO, BONAIRE, BR VIRGIN IS, PUERTO RICO, SAINT MARTIN, SAINT BARTHELEMY, DOMINICAN REP,
            VENEZUELA, ARUBA, CURACAO, HAITI, TURKS N CAICOS, BAHAMAS, CUBA, COLOMBIA, BERMUDA, PANAMA,
            CAYMAN ISLANDS, JAMAICA
          ]
      arrivals:
        - {place: ROSEAU, region: DOMINICA, latitude: 15.3, longitude: -61.4, eta: 2023-03-23T14:01:00Z}
        - {place: FORT DE FRANCE, region: MARTINIQUE, latitude: 14.6, longitude: -61.1, eta: 2023-03-23T14:03:00Z}
        - {place: CASTRIES, region: SAINT LUCIA, latitude: 14.0, longitude: -61.0, eta: 2023-03-23T14:03:00Z}
        - {place: BASSE TERRE, region: GUADELOUPE, latitude: 16.0, longitude: -61.7, eta: 2023-03-23T14:11:00Z}
        - {place: KINGSTOWN, region: SAINT VINCENT, latitude: 13.1, longitude: -61.2, eta: 2023-03-23T14:17:00Z}
        - {place: PLYMOUTH, region: MONTSERRAT, latitude: 16.7, longitude: -62.2, eta: 2023-03-23T14:23:00Z}
        - {place: BRIDGETOWN, region: BARBADOS, latitude: 13.1, longitude: -59.6, eta: 2023-03-23T14:32:00Z}
        - {place: BASSETERRE, region: SAINT KITTS, latitude: 17.3, longitude: -62.7, eta: 2023-03-23T14:35:00Z}
        - {place: SINT EUSTATIUS, region: SINT EUSTATIUS, latitude: 17.5, longitude: -63.0, eta: 2023-03-23T14:44:00Z}
        - {place: SAINT GEORGES, region: GRENADA, latitude: 12.0, longitude: -61.8, eta: 2023-03-23T14:44:00Z}
        - {place: SABA, region: SABA, latitude: 17.6, longitude: -63.2, eta: 2023-03-23T14:46:00Z}
        - {place: CHRISTIANSTED, region: US VIRGIN IS, latitude: 17.7, longitude: -64.7, eta: 2023-03-23T14:46:00Z}
        - {place: SAINT JOHNS, region: ANTIGUA, latitude: 17.1, longitude: -61.9, eta: 2023-03-23T15:00:00Z}
        - {place: PALMETTO POINT, region: BARBUDA, latitude: 17.6, longitude: -61.9, eta: 2023-03-23T15:02:00Z}
        - {place: SIMPSON BAAI, region: SINT MAARTEN, latitude: 18.0, longitude: -63.1, eta: 2023-03-23T15:03:00Z}
        - {place: THE VALLEY, region: ANGUILLA, latitude: 18.3, longitude: -63.1, eta: 2023-03-23T15:11:00Z}
        - {place: PIRATES BAY, region: TRINIDAD TOBAGO, latitude: 11.3, longitude: -60.6, eta: 2023-03-23T15:12:00Z}
        - {place: ONIMA, region: BONAIRE, latitude: 12.3, longitude: -68.3, eta: 2023-03-23T15:12:00Z}
        - {place: ANEGADA, region: BR VIRGIN IS, latitude: 18.8, longitude: -64.3, eta: 2023-03-23T15:15:00Z}
        - {place: SAN JUAN, region: PUERTO RICO, latitude: 18.5, longitude: -66.1, eta: 2023-03-23T15:16:00Z}
        - {place: MAYAGUEZ, region: PUERTO RICO, latitude: 18.2, longitude: -67.2, eta: 2023-03-23T15:18:00Z}
        - {place: BAIE LUCAS, region: SAINT MARTIN, latitude: 18.1, longitude: -63.0, eta: 2023-03-23T15:22:00Z}
        - {place: SAINT BARTHELEM, region: SAINT BARTHELEMY, latitude: 17.9, longitude: -62.8, eta: 2023-03-23T15:22:00Z}
        - {place: BAIE GRAND CASE, region: SAINT MARTIN, latitude: 18.1, longitude: -63.1, eta: 2023-03-23T15:29:00Z}
        - {place: SANTO DOMINGO, region: DOMINICAN REP, latitude: 18.5, longitude: -69.9, eta: 2023-03-23T15:31:00Z}
        - {place: MAIQUETIA, region: VENEZUELA, latitude: 10.6, longitude: -67.0, eta: 2023-03-23T15:33:00Z}
        - {place: ORANJESTAD, region: ARUBA, latitude: 12.5, longitude: -70.0, eta: 2023-03-23T15:33:00Z}
        - {place: CHARLOTTE AMALI, region: US VIRGIN IS, latitude: 18.3, longitude: -64.9, eta: 2023-03-23T15:34:00Z}
        - {place: CABO ENGANO, region: DOMINICAN REP, latitude: 18.6, longitude: -68.3, eta: 2023-03-23T15:35:00Z}
        - {place: BAIE BLANCHE, region: SAINT MARTIN, latitude: 18.1, longitude: -63.0, eta: 2023-03-23T15:41:00Z}
        - {place: CUMANA, region: VENEZUELA, latitude: 10.5, longitude: -64.2, eta: 2023-03-23T15:42:00Z}
        - {place: PUERTO PLATA, region: DOMINICAN REP, latitude: 19.8, longitude: -70.7, eta: 2023-03-23T15:45:00Z}
        - {place: WILLEMSTAD, region: CURACAO, latitude: 12.1, longitude: -68.9, eta: 2023-03-23T15:47:00Z}
        - {place: JACAMEL, region: HAITI, latitude: 18.1, longitude: -72.5, eta: 2023-03-23T15:48:00Z}
        - {place: GRAND TURK, region: TURKS N CAICOS, latitude: 21.5, longitude: -71.1, eta: 2023-03-23T15:53:00Z}
        - {place: CAP HAITEN, region: HAITI, latitude: 19.8, longitude: -72.2, eta: 2023-03-23T16:01:00Z}
        - {place: PORT OF SPAIN, region: TRINIDAD TOBAGO, latitude: 10.6, longitude: -61.5, eta: 2023-03-23T16:04:00Z}
        - {place: MAYAGUANA, region: BAHAMAS, latitude: 22.3, longitude: -73.0, eta: 2023-03-23T16:08:00Z}
        - {place: WEST CAICOS, region: TURKS N CAICOS, latitude: 21.7, longitude: -72.5, eta: 2023-03-23T16:10:00Z}
        - {place: ROADTOWN, region: BR VIRGIN IS, latitude: 18.4, longitude: -64.6, eta: 2023-03-23T16:17:00Z}
        - {place: BARACOA, region: CUBA, latitude: 20.4, longitude: -74.5, eta: 2023-03-23T16:21:00Z}
        - {place: SANTA MARTA, region: COLOMBIA, latitude: 11.2, longitude: -74.2, eta: 2023-03-23T16:22:00Z}
        - {place: GREAT INAGUA, region: BAHAMAS, latitude: 20.9, longitude: -73.7, eta: 2023-03-23T16:22:00Z}
        - {place: SAN SALVADOR, region: BAHAMAS, latitude: 24.1, longitude: -74.5, eta: 2023-03-23T16:23:00Z}
        - {place: JEREMIE, region: HAITI, latitude: 18.6, longitude: -74.1, eta: 2023-03-23T16:24:00Z}
        - {place: SANTIAGO D CUBA, region: CUBA, latitude: 19.9, longitude: -75.8, eta: 2023-03-23T16:31:00Z}
        - {place: LONG ISLAND, region: BAHAMAS, latitude: 23.3, longitude: -75.1, eta: 2023-03-23T16:32:00Z}
        - {place: ESSO PIER, region: BERMUDA, latitude: 32.4, longitude: -64.7, eta: 2023-03-23T16:37:00Z}
        - {place: CARTAGENA, region: COLOMBIA, latitude: 10.4, longitude: -75.6, eta: 2023-03-23T16:38:00Z}
        - {place: GIBARA, region: CUBA, latitude: 21.1, longitude: -76.1, eta: 2023-03-23T16:38:00Z}
        - {place: EXUMA, region: BAHAMAS, latitude: 23.6, longitude: -75.9, eta: 2023-03-23T16:40:00Z}
        - {place: CAT ISLAND, region: BAHAMAS, latitude: 24.4, longitude: -75.5, eta: 2023-03-23T16:41:00Z}
        - {place: CROOKED ISLAND, region: BAHAMAS, latitude: 22.7, longitude: -74.1, eta: 2023-03-23T16:42:00Z}
        - {place: BARRANQUILLA, region: COLOMBIA, latitude: 11.1, longitude: -74.9, eta: 2023-03-23T16:46:00Z}
        - {place: ELEUTHERA ISLAN, region: BAHAMAS, latitude: 25.2, longitude: -76.1, eta: 2023-03-23T16:47:00Z}
        - {place: RIOHACHA, region: COLOMBIA, latitude: 11.6, longitude: -72.9, eta: 2023-03-23T16:50:00Z}
        - {place: ANDROS ISLAND, region: BAHAMAS, latitude: 25.0, longitude: -77.9, eta: 2023-03-23T16:55:00Z}
        - {place: ALIGANDI, region: PANAMA, latitude: 9.2, longitude: -78.0, eta: 2023-03-23T16:59:00Z}
        - {place: CAYMAN BRAC, region: CAYMAN ISLANDS, latitude: 19.7, longitude: -79.9, eta: 2023-03-23T17:00:00Z}
        - {place: KINGSTON, region: JAMAICA, latitude: 17.9, longitude: -76.9, eta: 2023-03-23T17:04:00Z}
        - {place: PUERTO CARRETO, region: PANAMA, latitude: 8.8, longitude: -77.6, eta: 2023-03-23T17:06:00Z}
      observations:
        - {gauge: LE PRECHEUR MARTINI, latitude: 14.8, longitude: -61.2, measured_at: 2023-03-23T13:57:00Z, height_m: 7.81, height_ft: 25.6, period_min: 16}
    questions:
      - text: When is, or was, the first wave due on your coast?
        kind: time
        not_applicable: No time is given for us
        key: first-arrival
      - text: Counting from the time of this message, how long is left?
        asked_if: wave-to-come
        kind: number
        unit: min
        not_applicable: It has already arrived, or none is forecast
        key: time-left
      - text: Which alert level do you choose?
        kind: alert-level
      - text: With no magnitude and no height forecast, what did you base that on?
        examples:
          threatened: ["On the reading at Le Prêcheur and our distance. Our procedures cover only earthquakes, so we assumed the worst."]
          others: ["We are not named, so we only inform our agencies and watch the gauges."]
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

  - title: Message 2, waves on the neighbouring islands
    offset_minutes: 30
    discuss_minutes: 12
    sender: Pacific Tsunami Warning Center
    body: |
      Eight gauges from Guadeloupe to Saint Vincent have recorded the wave, with 4.41 m at Fort-de-France. San Andrés and Providencia join the coasts named.
    guidance: >-
      The list grows because the three-hour horizon moves on, and not because the wave is larger. Barbados has two
      minutes. Even the Atlantic side of Martinique read over a metre.
    expected_action: Use the readings to judge the level, and alert coasts that face away from the volcano too.
    bulletin:
      number: 2
      issued_at: 2023-03-23T14:30:00Z
      source: *volcano
      threat:
        - band: possible
          regions: [
            DOMINICA, MARTINIQUE, SAINT LUCIA, GUADELOUPE, SAINT VINCENT, MONTSERRAT, BARBADOS, SAINT KITTS,
            SINT EUSTATIUS, GRENADA, SABA, US VIRGIN IS, ANTIGUA, BARBUDA, SINT MAARTEN, ANGUILLA,
            TRINIDAD TOBAGO, BONAIRE, BR VIRGIN IS, PUERTO RICO, SAINT MARTIN, SAINT BARTHELEMY, DOMINICAN REP,
            VENEZUELA, ARUBA, CURACAO, HAITI, TURKS N CAICOS, BAHAMAS, CUBA, COLOMBIA, BERMUDA, PANAMA,
            CAYMAN ISLANDS, JAMAICA, SAN ANDRES PROVID
          ]
      arrivals:
        - {place: ROSEAU, region: DOMINICA, latitude: 15.3, longitude: -61.4, eta: 2023-03-23T14:01:00Z}
        - {place: FORT DE FRANCE, region: MARTINIQUE, latitude: 14.6, longitude: -61.1, eta: 2023-03-23T14:03:00Z}
        - {place: CASTRIES, region: SAINT LUCIA, latitude: 14.0, longitude: -61.0, eta: 2023-03-23T14:03:00Z}
        - {place: BASSE TERRE, region: GUADELOUPE, latitude: 16.0, longitude: -61.7, eta: 2023-03-23T14:11:00Z}
        - {place: KINGSTOWN, region: SAINT VINCENT, latitude: 13.1, longitude: -61.2, eta: 2023-03-23T14:17:00Z}
        - {place: PLYMOUTH, region: MONTSERRAT, latitude: 16.7, longitude: -62.2, eta: 2023-03-23T14:23:00Z}
        - {place: BRIDGETOWN, region: BARBADOS, latitude: 13.1, longitude: -59.6, eta: 2023-03-23T14:32:00Z}
        - {place: BASSETERRE, region: SAINT KITTS, latitude: 17.3, longitude: -62.7, eta: 2023-03-23T14:35:00Z}
        - {place: SINT EUSTATIUS, region: SINT EUSTATIUS, latitude: 17.5, longitude: -63.0, eta: 2023-03-23T14:44:00Z}
        - {place: SAINT GEORGES, region: GRENADA, latitude: 12.0, longitude: -61.8, eta: 2023-03-23T14:44:00Z}
        - {place: SABA, region: SABA, latitude: 17.6, longitude: -63.2, eta: 2023-03-23T14:46:00Z}
        - {place: CHRISTIANSTED, region: US VIRGIN IS, latitude: 17.7, longitude: -64.7, eta: 2023-03-23T14:46:00Z}
        - {place: SAINT JOHNS, region: ANTIGUA, latitude: 17.1, longitude: -61.9, eta: 2023-03-23T15:00:00Z}
        - {place: PALMETTO POINT, region: BARBUDA, latitude: 17.6, longitude: -61.9, eta: 2023-03-23T15:02:00Z}
        - {place: SIMPSON BAAI, region: SINT MAARTEN, latitude: 18.0, longitude: -63.1, eta: 2023-03-23T15:03:00Z}
        - {place: THE VALLEY, region: ANGUILLA, latitude: 18.3, longitude: -63.1, eta: 2023-03-23T15:11:00Z}
        - {place: PIRATES BAY, region: TRINIDAD TOBAGO, latitude: 11.3, longitude: -60.6, eta: 2023-03-23T15:12:00Z}
        - {place: ONIMA, region: BONAIRE, latitude: 12.3, longitude: -68.3, eta: 2023-03-23T15:12:00Z}
        - {place: ANEGADA, region: BR VIRGIN IS, latitude: 18.8, longitude: -64.3, eta: 2023-03-23T15:15:00Z}
        - {place: SAN JUAN, region: PUERTO RICO, latitude: 18.5, longitude: -66.1, eta: 2023-03-23T15:16:00Z}
        - {place: MAYAGUEZ, region: PUERTO RICO, latitude: 18.2, longitude: -67.2, eta: 2023-03-23T15:18:00Z}
        - {place: BAIE LUCAS, region: SAINT MARTIN, latitude: 18.1, longitude: -63.0, eta: 2023-03-23T15:22:00Z}
        - {place: SAINT BARTHELEM, region: SAINT BARTHELEMY, latitude: 17.9, longitude: -62.8, eta: 2023-03-23T15:22:00Z}
        - {place: BAIE GRAND CASE, region: SAINT MARTIN, latitude: 18.1, longitude: -63.1, eta: 2023-03-23T15:29:00Z}
        - {place: SANTO DOMINGO, region: DOMINICAN REP, latitude: 18.5, longitude: -69.9, eta: 2023-03-23T15:31:00Z}
        - {place: MAIQUETIA, region: VENEZUELA, latitude: 10.6, longitude: -67.0, eta: 2023-03-23T15:33:00Z}
        - {place: ORANJESTAD, region: ARUBA, latitude: 12.5, longitude: -70.0, eta: 2023-03-23T15:33:00Z}
        - {place: CHARLOTTE AMALI, region: US VIRGIN IS, latitude: 18.3, longitude: -64.9, eta: 2023-03-23T15:34:00Z}
        - {place: CABO ENGANO, region: DOMINICAN REP, latitude: 18.6, longitude: -68.3, eta: 2023-03-23T15:35:00Z}
        - {place: BAIE BLANCHE, region: SAINT MARTIN, latitude: 18.1, longitude: -63.0, eta: 2023-03-23T15:41:00Z}
        - {place: CUMANA, region: VENEZUELA, latitude: 10.5, longitude: -64.2, eta: 2023-03-23T15:42:00Z}
        - {place: PUERTO PLATA, region: DOMINICAN REP, latitude: 19.8, longitude: -70.7, eta: 2023-03-23T15:45:00Z}
        - {place: WILLEMSTAD, region: CURACAO, latitude: 12.1, longitude: -68.9, eta: 2023-03-23T15:47:00Z}
        - {place: JACAMEL, region: HAITI, latitude: 18.1, longitude: -72.5, eta: 2023-03-23T15:48:00Z}
        - {place: GRAND TURK, region: TURKS N CAICOS, latitude: 21.5, longitude: -71.1, eta: 2023-03-23T15:53:00Z}
        - {place: CAP HAITEN, region: HAITI, latitude: 19.8, longitude: -72.2, eta: 2023-03-23T16:01:00Z}
        - {place: PORT OF SPAIN, region: TRINIDAD TOBAGO, latitude: 10.6, longitude: -61.5, eta: 2023-03-23T16:04:00Z}
        - {place: MAYAGUANA, region: BAHAMAS, latitude: 22.3, longitude: -73.0, eta: 2023-03-23T16:08:00Z}
        - {place: WEST CAICOS, region: TURKS N CAICOS, latitude: 21.7, longitude: -72.5, eta: 2023-03-23T16:10:00Z}
        - {place: ROADTOWN, region: BR VIRGIN IS, latitude: 18.4, longitude: -64.6, eta: 2023-03-23T16:17:00Z}
        - {place: BARACOA, region: CUBA, latitude: 20.4, longitude: -74.5, eta: 2023-03-23T16:21:00Z}
        - {place: SANTA MARTA, region: COLOMBIA, latitude: 11.2, longitude: -74.2, eta: 2023-03-23T16:22:00Z}
        - {place: GREAT INAGUA, region: BAHAMAS, latitude: 20.9, longitude: -73.7, eta: 2023-03-23T16:22:00Z}
        - {place: SAN SALVADOR, region: BAHAMAS, latitude: 24.1, longitude: -74.5, eta: 2023-03-23T16:23:00Z}
        - {place: JEREMIE, region: HAITI, latitude: 18.6, longitude: -74.1, eta: 2023-03-23T16:24:00Z}
        - {place: SANTIAGO D CUBA, region: CUBA, latitude: 19.9, longitude: -75.8, eta: 2023-03-23T16:31:00Z}
        - {place: LONG ISLAND, region: BAHAMAS, latitude: 23.3, longitude: -75.1, eta: 2023-03-23T16:32:00Z}
        - {place: ESSO PIER, region: BERMUDA, latitude: 32.4, longitude: -64.7, eta: 2023-03-23T16:37:00Z}
        - {place: CARTAGENA, region: COLOMBIA, latitude: 10.4, longitude: -75.6, eta: 2023-03-23T16:38:00Z}
        - {place: GIBARA, region: CUBA, latitude: 21.1, longitude: -76.1, eta: 2023-03-23T16:38:00Z}
        - {place: EXUMA, region: BAHAMAS, latitude: 23.6, longitude: -75.9, eta: 2023-03-23T16:40:00Z}
        - {place: CAT ISLAND, region: BAHAMAS, latitude: 24.4, longitude: -75.5, eta: 2023-03-23T16:41:00Z}
        - {place: CROOKED ISLAND, region: BAHAMAS, latitude: 22.7, longitude: -74.1, eta: 2023-03-23T16:42:00Z}
        - {place: BARRANQUILLA, region: COLOMBIA, latitude: 11.1, longitude: -74.9, eta: 2023-03-23T16:46:00Z}
        - {place: ELEUTHERA ISLAN, region: BAHAMAS, latitude: 25.2, longitude: -76.1, eta: 2023-03-23T16:47:00Z}
        - {place: RIOHACHA, region: COLOMBIA, latitude: 11.6, longitude: -72.9, eta: 2023-03-23T16:50:00Z}
        - {place: ANDROS ISLAND, region: BAHAMAS, latitude: 25.0, longitude: -77.9, eta: 2023-03-23T16:55:00Z}
        - {place: ALIGANDI, region: PANAMA, latitude: 9.2, longitude: -78.0, eta: 2023-03-23T16:59:00Z}
        - {place: CAYMAN BRAC, region: CAYMAN ISLANDS, latitude: 19.7, longitude: -79.9, eta: 2023-03-23T17:00:00Z}
        - {place: KINGSTON, region: JAMAICA, latitude: 17.9, longitude: -76.9, eta: 2023-03-23T17:04:00Z}
        - {place: PUERTO CARRETO, region: PANAMA, latitude: 8.8, longitude: -77.6, eta: 2023-03-23T17:06:00Z}
        - {place: NASSAU, region: BAHAMAS, latitude: 25.1, longitude: -77.4, eta: 2023-03-23T17:07:00Z}
        - {place: MONTEGO BAY, region: JAMAICA, latitude: 18.5, longitude: -77.9, eta: 2023-03-23T17:08:00Z}
        - {place: SAN ANDRES, region: SAN ANDRES PROVI, eta: 2023-03-23T17:11:00Z}
        - {place: PROVIDENCIA, region: SAN ANDRES PROVI, latitude: 12.6, longitude: -81.7, eta: 2023-03-23T17:14:00Z}
        - {place: GRAND CAYMAN, region: CAYMAN ISLANDS, latitude: 19.3, longitude: -81.3, eta: 2023-03-23T17:17:00Z}
        - {place: PUERTO OBALDIA, region: PANAMA, latitude: 8.7, longitude: -77.4, eta: 2023-03-23T17:17:00Z}
        - {place: FREEPORT, region: BAHAMAS, latitude: 26.5, longitude: -78.8, eta: 2023-03-23T17:19:00Z}
        - {place: PUNTA CARIBANA, region: COLOMBIA, latitude: 8.6, longitude: -76.9, eta: 2023-03-23T17:21:00Z}
        - {place: ABACO ISLAND, region: BAHAMAS, latitude: 26.6, longitude: -77.1, eta: 2023-03-23T17:22:00Z}
        - {place: CIENFUEGOS, region: CUBA, latitude: 22.0, longitude: -80.5, eta: 2023-03-23T17:23:00Z}
        - {place: PORT AU PRINCE, region: HAITI, latitude: 18.5, longitude: -72.4, eta: 2023-03-23T17:25:00Z}
      observations:
        - {gauge: LE ROBERT MARTINIQU, latitude: 14.7, longitude: -60.9, measured_at: 2023-03-23T14:28:00Z, height_m: 1.07, height_ft: 3.5, period_min: 22}
        - {gauge: DESHAIES GUADELOUPE, latitude: 16.3, longitude: -61.8, measured_at: 2023-03-23T14:25:00Z, height_m: 0.97, height_ft: 3.2, period_min: 16}
        - {gauge: DENNERY ST LUCIA LC, latitude: 13.9, longitude: -60.9, measured_at: 2023-03-23T14:24:00Z, height_m: 0.82, height_ft: 2.7, period_min: 24}
        - {gauge: CHATEAUBELAIR VC, latitude: 13.3, longitude: -61.2, measured_at: 2023-03-23T14:26:00Z, height_m: 1.62, height_ft: 5.3, period_min: 14}
        - {gauge: PORTSMOUTH DM, latitude: 15.6, longitude: -61.5, measured_at: 2023-03-23T14:19:00Z, height_m: 1.24, height_ft: 4.1, period_min: 20}
        - {gauge: FORT DE FRANCE MQ, latitude: 14.6, longitude: -61.1, measured_at: 2023-03-23T14:08:00Z, height_m: 4.41, height_ft: 14.5, period_min: 24}
        - {gauge: ROSEAU DM, latitude: 15.3, longitude: -61.4, measured_at: 2023-03-23T14:11:00Z, height_m: 1.96, height_ft: 6.4, period_min: 22}
        - {gauge: LE PRECHEUR MARTINI, latitude: 14.8, longitude: -61.2, measured_at: 2023-03-23T13:57:00Z, height_m: 7.81, height_ft: 25.6, period_min: 16}
    questions:
      - text: Going by the forecast times, has the first wave reached your coast?
        kind: yes-no
        key: arrived
      - text: Which gauges tell you most about your own coast, and what do they suggest?
        examples:
          threatened: ["Those between us and the volcano. Heights fall with distance, but several are still over a metre."]
          others: ["None is near us yet. We are watching how fast the heights fall with distance."]
      - text: What do you do with your alert level?
        asked_if: alerted
        kind: one-choice
        choices: &change
          raise: Raise it
          hold: Hold it
          lower: Lower it

  - title: Message 3, more readings
    offset_minutes: 60
    discuss_minutes: 5
    sender: Pacific Tsunami Warning Center
    body: |
      Nineteen gauges have now reported, from Grenada to Saint Croix. Costa Rica joins the coasts named.
    guidance: Grenada read over a metre and Saint Croix under half a metre. Ask distant groups how long they can wait to decide.
    expected_action: Review the level against the nearest readings. Costa Rica takes its first decision.
    bulletin:
      number: 3
      issued_at: 2023-03-23T15:00:00Z
      source: *volcano
      threat:
        - band: possible
          regions: [
            DOMINICA, MARTINIQUE, SAINT LUCIA, GUADELOUPE, SAINT VINCENT, MONTSERRAT, BARBADOS, SAINT KITTS,
            SINT EUSTATIUS, GRENADA, SABA, US VIRGIN IS, ANTIGUA, BARBUDA, SINT MAARTEN, ANGUILLA,
            TRINIDAD TOBAGO, BONAIRE, BR VIRGIN IS, PUERTO RICO, SAINT MARTIN, SAINT BARTHELEMY, DOMINICAN REP,
            VENEZUELA, ARUBA, CURACAO, HAITI, TURKS N CAICOS, BAHAMAS, CUBA, COLOMBIA, BERMUDA, PANAMA,
            CAYMAN ISLANDS, JAMAICA, SAN ANDRES PROVID, COSTA RICA
          ]
      arrivals:
        - {place: ROSEAU, region: DOMINICA, latitude: 15.3, longitude: -61.4, eta: 2023-03-23T14:01:00Z}
        - {place: FORT DE FRANCE, region: MARTINIQUE, latitude: 14.6, longitude: -61.1, eta: 2023-03-23T14:03:00Z}
        - {place: CASTRIES, region: SAINT LUCIA, latitude: 14.0, longitude: -61.0, eta: 2023-03-23T14:03:00Z}
        - {place: BASSE TERRE, region: GUADELOUPE, latitude: 16.0, longitude: -61.7, eta: 2023-03-23T14:11:00Z}
        - {place: KINGSTOWN, region: SAINT VINCENT, latitude: 13.1, longitude: -61.2, eta: 2023-03-23T14:17:00Z}
        - {place: PLYMOUTH, region: MONTSERRAT, latitude: 16.7, longitude: -62.2, eta: 2023-03-23T14:23:00Z}
        - {place: BRIDGETOWN, region: BARBADOS, latitude: 13.1, longitude: -59.6, eta: 2023-03-23T14:32:00Z}
        - {place: BASSETERRE, region: SAINT KITTS, latitude: 17.3, longitude: -62.7, eta: 2023-03-23T14:35:00Z}
        - {place: SINT EUSTATIUS, region: SINT EUSTATIUS, latitude: 17.5, longitude: -63.0, eta: 2023-03-23T14:44:00Z}
        - {place: SAINT GEORGES, region: GRENADA, latitude: 12.0, longitude: -61.8, eta: 2023-03-23T14:44:00Z}
        - {place: SABA, region: SABA, latitude: 17.6, longitude: -63.2, eta: 2023-03-23T14:46:00Z}
        - {place: CHRISTIANSTED, region: US VIRGIN IS, latitude: 17.7, longitude: -64.7, eta: 2023-03-23T14:46:00Z}
        - {place: SAINT JOHNS, region: ANTIGUA, latitude: 17.1, longitude: -61.9, eta: 2023-03-23T15:00:00Z}
        - {place: PALMETTO POINT, region: BARBUDA, latitude: 17.6, longitude: -61.9, eta: 2023-03-23T15:02:00Z}
        - {place: SIMPSON BAAI, region: SINT MAARTEN, latitude: 18.0, longitude: -63.1, eta: 2023-03-23T15:03:00Z}
        - {place: THE VALLEY, region: ANGUILLA, latitude: 18.3, longitude: -63.1, eta: 2023-03-23T15:11:00Z}
        - {place: PIRATES BAY, region: TRINIDAD TOBAGO, latitude: 11.3, longitude: -60.6, eta: 2023-03-23T15:12:00Z}
        - {place: ONIMA, region: BONAIRE, latitude: 12.3, longitude: -68.3, eta: 2023-03-23T15:12:00Z}
        - {place: ANEGADA, region: BR VIRGIN IS, latitude: 18.8, longitude: -64.3, eta: 2023-03-23T15:15:00Z}
        - {place: SAN JUAN, region: PUERTO RICO, latitude: 18.5, longitude: -66.1, eta: 2023-03-23T15:16:00Z}
        - {place: MAYAGUEZ, region: PUERTO RICO, latitude: 18.2, longitude: -67.2, eta: 2023-03-23T15:18:00Z}
        - {place: BAIE LUCAS, region: SAINT MARTIN, latitude: 18.1, longitude: -63.0, eta: 2023-03-23T15:22:00Z}
        - {place: SAINT BARTHELEM, region: SAINT BARTHELEMY, latitude: 17.9, longitude: -62.8, eta: 2023-03-23T15:22:00Z}
        - {place: BAIE GRAND CASE, region: SAINT MARTIN, latitude: 18.1, longitude: -63.1, eta: 2023-03-23T15:29:00Z}
        - {place: SANTO DOMINGO, region: DOMINICAN REP, latitude: 18.5, longitude: -69.9, eta: 2023-03-23T15:31:00Z}
        - {place: MAIQUETIA, region: VENEZUELA, latitude: 10.6, longitude: -67.0, eta: 2023-03-23T15:33:00Z}
        - {place: ORANJESTAD, region: ARUBA, latitude: 12.5, longitude: -70.0, eta: 2023-03-23T15:33:00Z}
        - {place: CHARLOTTE AMALI, region: US VIRGIN IS, latitude: 18.3, longitude: -64.9, eta: 2023-03-23T15:34:00Z}
        - {place: CABO ENGANO, region: DOMINICAN REP, latitude: 18.6, longitude: -68.3, eta: 2023-03-23T15:35:00Z}
        - {place: BAIE BLANCHE, region: SAINT MARTIN, latitude: 18.1, longitude: -63.0, eta: 2023-03-23T15:41:00Z}
        - {place: CUMANA, region: VENEZUELA, latitude: 10.5, longitude: -64.2, eta: 2023-03-23T15:42:00Z}
        - {place: PUERTO PLATA, region: DOMINICAN REP, latitude: 19.8, longitude: -70.7, eta: 2023-03-23T15:45:00Z}
        - {place: WILLEMSTAD, region: CURACAO, latitude: 12.1, longitude: -68.9, eta: 2023-03-23T15:47:00Z}
        - {place: JACAMEL, region: HAITI, latitude: 18.1, longitude: -72.5, eta: 2023-03-23T15:48:00Z}
        - {place: GRAND TURK, region: TURKS N CAICOS, latitude: 21.5, longitude: -71.1, eta: 2023-03-23T15:53:00Z}
        - {place: CAP HAITEN, region: HAITI, latitude: 19.8, longitude: -72.2, eta: 2023-03-23T16:01:00Z}
        - {place: PORT OF SPAIN, region: TRINIDAD TOBAGO, latitude: 10.6, longitude: -61.5, eta: 2023-03-23T16:04:00Z}
        - {place: MAYAGUANA, region: BAHAMAS, latitude: 22.3, longitude: -73.0, eta: 2023-03-23T16:08:00Z}
        - {place: WEST CAICOS, region: TURKS N CAICOS, latitude: 21.7, longitude: -72.5, eta: 2023-03-23T16:10:00Z}
        - {place: ROADTOWN, region: BR VIRGIN IS, latitude: 18.4, longitude: -64.6, eta: 2023-03-23T16:17:00Z}
        - {place: BARACOA, region: CUBA, latitude: 20.4, longitude: -74.5, eta: 2023-03-23T16:21:00Z}
        - {place: SANTA MARTA, region: COLOMBIA, latitude: 11.2, longitude: -74.2, eta: 2023-03-23T16:22:00Z}
        - {place: GREAT INAGUA, region: BAHAMAS, latitude: 20.9, longitude: -73.7, eta: 2023-03-23T16:22:00Z}
        - {place: SAN SALVADOR, region: BAHAMAS, latitude: 24.1, longitude: -74.5, eta: 2023-03-23T16:23:00Z}
        - {place: JEREMIE, region: HAITI, latitude: 18.6, longitude: -74.1, eta: 2023-03-23T16:24:00Z}
        - {place: SANTIAGO D CUBA, region: CUBA, latitude: 19.9, longitude: -75.8, eta: 2023-03-23T16:31:00Z}
        - {place: LONG ISLAND, region: BAHAMAS, latitude: 23.3, longitude: -75.1, eta: 2023-03-23T16:32:00Z}
        - {place: ESSO PIER, region: BERMUDA, latitude: 32.4, longitude: -64.7, eta: 2023-03-23T16:37:00Z}
        - {place: CARTAGENA, region: COLOMBIA, latitude: 10.4, longitude: -75.6, eta: 2023-03-23T16:38:00Z}
        - {place: GIBARA, region: CUBA, latitude: 21.1, longitude: -76.1, eta: 2023-03-23T16:38:00Z}
        - {place: EXUMA, region: BAHAMAS, latitude: 23.6, longitude: -75.9, eta: 2023-03-23T16:40:00Z}
        - {place: CAT ISLAND, region: BAHAMAS, latitude: 24.4, longitude: -75.5, eta: 2023-03-23T16:41:00Z}
        - {place: CROOKED ISLAND, region: BAHAMAS, latitude: 22.7, longitude: -74.1, eta: 2023-03-23T16:42:00Z}
        - {place: BARRANQUILLA, region: COLOMBIA, latitude: 11.1, longitude: -74.9, eta: 2023-03-23T16:46:00Z}
        - {place: ELEUTHERA ISLAN, region: BAHAMAS, latitude: 25.2, longitude: -76.1, eta: 2023-03-23T16:47:00Z}
        - {place: RIOHACHA, region: COLOMBIA, latitude: 11.6, longitude: -72.9, eta: 2023-03-23T16:50:00Z}
        - {place: ANDROS ISLAND, region: BAHAMAS, latitude: 25.0, longitude: -77.9, eta: 2023-03-23T16:55:00Z}
        - {place: ALIGANDI, region: PANAMA, latitude: 9.2, longitude: -78.0, eta: 2023-03-23T16:59:00Z}
        - {place: CAYMAN BRAC, region: CAYMAN ISLANDS, latitude: 19.7, longitude: -79.9, eta: 2023-03-23T17:00:00Z}
        - {place: KINGSTON, region: JAMAICA, latitude: 17.9, longitude: -76.9, eta: 2023-03-23T17:04:00Z}
        - {place: PUERTO CARRETO, region: PANAMA, latitude: 8.8, longitude: -77.6, eta: 2023-03-23T17:06:00Z}
        - {place: NASSAU, region: BAHAMAS, latitude: 25.1, longitude: -77.4, eta: 2023-03-23T17:07:00Z}
        - {place: MONTEGO BAY, region: JAMAICA, latitude: 18.5, longitude: -77.9, eta: 2023-03-23T17:08:00Z}
        - {place: SAN ANDRES, region: SAN ANDRES PROVI, eta: 2023-03-23T17:11:00Z}
        - {place: PROVIDENCIA, region: SAN ANDRES PROVI, latitude: 12.6, longitude: -81.7, eta: 2023-03-23T17:14:00Z}
        - {place: GRAND CAYMAN, region: CAYMAN ISLANDS, latitude: 19.3, longitude: -81.3, eta: 2023-03-23T17:17:00Z}
        - {place: PUERTO OBALDIA, region: PANAMA, latitude: 8.7, longitude: -77.4, eta: 2023-03-23T17:17:00Z}
        - {place: FREEPORT, region: BAHAMAS, latitude: 26.5, longitude: -78.8, eta: 2023-03-23T17:19:00Z}
        - {place: PUNTA CARIBANA, region: COLOMBIA, latitude: 8.6, longitude: -76.9, eta: 2023-03-23T17:21:00Z}
        - {place: ABACO ISLAND, region: BAHAMAS, latitude: 26.6, longitude: -77.1, eta: 2023-03-23T17:22:00Z}
        - {place: CIENFUEGOS, region: CUBA, latitude: 22.0, longitude: -80.5, eta: 2023-03-23T17:23:00Z}
        - {place: PORT AU PRINCE, region: HAITI, latitude: 18.5, longitude: -72.4, eta: 2023-03-23T17:25:00Z}
        - {place: BIMINI, region: BAHAMAS, latitude: 25.8, longitude: -79.3, eta: 2023-03-23T17:32:00Z}
        - {place: PUERTO LIMON, region: COSTA RICA, latitude: 10.0, longitude: -83.0, eta: 2023-03-23T17:38:00Z}
        - {place: COLON, region: PANAMA, latitude: 9.4, longitude: -79.9, eta: 2023-03-23T17:39:00Z}
        - {place: BOCAS DEL TORO, region: PANAMA, latitude: 9.4, longitude: -82.2, eta: 2023-03-23T17:52:00Z}
      observations:
        - {gauge: ST CROIX VI, latitude: 17.7, longitude: -64.7, measured_at: 2023-03-23T14:55:00Z, height_m: 0.47, height_ft: 1.6, period_min: 16}
        - {gauge: PRICKLEY BAY GD, latitude: 12.0, longitude: -61.8, measured_at: 2023-03-23T14:54:00Z, height_m: 1.14, height_ft: 3.7, period_min: 18}
        - {gauge: PARHAM AT, latitude: 17.1, longitude: -61.8, measured_at: 2023-03-23T14:49:00Z, height_m: 0.42, height_ft: 1.4, period_min: 20}
        - {gauge: BASSETERRE KN, latitude: 17.3, longitude: -62.7, measured_at: 2023-03-23T14:41:00Z, height_m: 0.97, height_ft: 3.2, period_min: 24}
        - {gauge: PORT ST CHARLES BB, latitude: 13.3, longitude: -59.6, measured_at: 2023-03-23T14:43:00Z, height_m: 0.72, height_ft: 2.4, period_min: 26}
        - {gauge: SOUFRIERE ST LUCIA, latitude: 13.9, longitude: -61.1, measured_at: 2023-03-23T14:38:00Z, height_m: 1.72, height_ft: 5.6, period_min: 18}
        - {gauge: GANTERS BAY ST LUCI, latitude: 14.0, longitude: -61.0, measured_at: 2023-03-23T14:38:00Z, height_m: 2.09, height_ft: 6.9, period_min: 26}
        - {gauge: VIEUX FORT ST LUCIA, latitude: 13.7, longitude: -61.0, measured_at: 2023-03-23T14:31:00Z, height_m: 0.93, height_ft: 3.0, period_min: 26}
        - {gauge: POINT A PITRE GP, latitude: 16.2, longitude: -61.5, measured_at: 2023-03-23T14:36:00Z, height_m: 0.76, height_ft: 2.5, period_min: 26}
        - {gauge: CALLIAQUA VC, latitude: 13.1, longitude: -61.2, measured_at: 2023-03-23T14:33:00Z, height_m: 0.66, height_ft: 2.2, period_min: 20}
        - {gauge: DESIRADE GUADELOUPE, latitude: 16.3, longitude: -61.1, measured_at: 2023-03-23T14:33:00Z, height_m: 0.56, height_ft: 1.9, period_min: 22}
        - {gauge: LE ROBERT MARTINIQU, latitude: 14.7, longitude: -60.9, measured_at: 2023-03-23T14:28:00Z, height_m: 1.07, height_ft: 3.5, period_min: 22}
        - {gauge: DESHAIES GUADELOUPE, latitude: 16.3, longitude: -61.8, measured_at: 2023-03-23T14:25:00Z, height_m: 0.97, height_ft: 3.2, period_min: 16}
        - {gauge: DENNERY ST LUCIA LC, latitude: 13.9, longitude: -60.9, measured_at: 2023-03-23T14:24:00Z, height_m: 0.82, height_ft: 2.7, period_min: 24}
        - {gauge: CHATEAUBELAIR VC, latitude: 13.3, longitude: -61.2, measured_at: 2023-03-23T14:26:00Z, height_m: 1.62, height_ft: 5.3, period_min: 14}
        - {gauge: PORTSMOUTH DM, latitude: 15.6, longitude: -61.5, measured_at: 2023-03-23T14:19:00Z, height_m: 1.24, height_ft: 4.1, period_min: 20}
        - {gauge: FORT DE FRANCE MQ, latitude: 14.6, longitude: -61.1, measured_at: 2023-03-23T14:08:00Z, height_m: 4.41, height_ft: 14.5, period_min: 24}
        - {gauge: ROSEAU DM, latitude: 15.3, longitude: -61.4, measured_at: 2023-03-23T14:11:00Z, height_m: 1.96, height_ft: 6.4, period_min: 22}
        - {gauge: LE PRECHEUR MARTINI, latitude: 14.8, longitude: -61.2, measured_at: 2023-03-23T13:57:00Z, height_m: 7.81, height_ft: 25.6, period_min: 16}
    questions:
      - text: Counting from the time of this message, how long until the first wave reaches your country?
        asked_if: wave-to-come
        kind: number
        unit: min
        not_applicable: It has already arrived, or none is forecast
        key: time-left
      - text: How do you tell the public of a danger whose size nobody can forecast?
        examples:
          threatened: ["We say what has been measured, when waves are due, and what to do. We give no height of our own."]
          others: ["We say what has been measured, when waves are due, and what to do. We give no height of our own."]

  - title: Message 4, the threat area shrinks
    offset_minutes: 90
    discuss_minutes: 12
    sender: Pacific Tsunami Warning Center
    body: |
      Going by the gauges, the warning centre now limits the threat to coasts within 1,000 km of the volcano. Check whether you are still named.
    guidance: >-
      Haiti, the Turks and Caicos Islands, the Bahamas, Cuba, Colombia, Bermuda, Panama, the Cayman Islands, Jamaica
      and Costa Rica drop out. Guyana is named for the first time, with a wave due at {OT+284}: see whether it notices.
    expected_action: Countries no longer named lower or cancel their alerts and say why. Guyana takes its first decision.
    bulletin:
      number: 4
      issued_at: 2023-03-23T15:30:00Z
      source: *volcano
      threat: &within_1000_km
        - band: possible
          regions: [
            DOMINICA, MARTINIQUE, SAINT LUCIA, GUADELOUPE, SAINT VINCENT, MONTSERRAT, BARBADOS, SAINT KITTS,
            SINT EUSTATIUS, GRENADA, SABA, US VIRGIN IS, ANTIGUA, BARBUDA, SINT MAARTEN, ANGUILLA,
            TRINIDAD TOBAGO, BONAIRE, BR VIRGIN IS, PUERTO RICO, SAINT MARTIN, SAINT BARTHELEMY, VENEZUELA,
            ARUBA, DOMINICAN REP, CURACAO, GUYANA
          ]
      arrivals:
        - {place: BRIDGETOWN, region: BARBADOS, latitude: 13.1, longitude: -59.6, eta: 2023-03-23T14:32:00Z}
        - {place: BASSETERRE, region: SAINT KITTS, latitude: 17.3, longitude: -62.7, eta: 2023-03-23T14:35:00Z}
        - {place: SINT EUSTATIUS, region: SINT EUSTATIUS, latitude: 17.5, longitude: -63.0, eta: 2023-03-23T14:44:00Z}
        - {place: SAINT GEORGES, region: GRENADA, latitude: 12.0, longitude: -61.8, eta: 2023-03-23T14:44:00Z}
        - {place: SABA, region: SABA, latitude: 17.6, longitude: -63.2, eta: 2023-03-23T14:46:00Z}
        - {place: CHRISTIANSTED, region: US VIRGIN IS, latitude: 17.7, longitude: -64.7, eta: 2023-03-23T14:46:00Z}
        - {place: SAINT JOHNS, region: ANTIGUA, latitude: 17.1, longitude: -61.9, eta: 2023-03-23T15:00:00Z}
        - {place: PALMETTO POINT, region: BARBUDA, latitude: 17.6, longitude: -61.9, eta: 2023-03-23T15:02:00Z}
        - {place: SIMPSON BAAI, region: SINT MAARTEN, latitude: 18.0, longitude: -63.1, eta: 2023-03-23T15:03:00Z}
        - {place: THE VALLEY, region: ANGUILLA, latitude: 18.3, longitude: -63.1, eta: 2023-03-23T15:11:00Z}
        - {place: PIRATES BAY, region: TRINIDAD TOBAGO, latitude: 11.3, longitude: -60.6, eta: 2023-03-23T15:12:00Z}
        - {place: ONIMA, region: BONAIRE, latitude: 12.3, longitude: -68.3, eta: 2023-03-23T15:12:00Z}
        - {place: ANEGADA, region: BR VIRGIN IS, latitude: 18.8, longitude: -64.3, eta: 2023-03-23T15:15:00Z}
        - {place: SAN JUAN, region: PUERTO RICO, latitude: 18.5, longitude: -66.1, eta: 2023-03-23T15:16:00Z}
        - {place: MAYAGUEZ, region: PUERTO RICO, latitude: 18.2, longitude: -67.2, eta: 2023-03-23T15:18:00Z}
        - {place: BAIE LUCAS, region: SAINT MARTIN, latitude: 18.1, longitude: -63.0, eta: 2023-03-23T15:22:00Z}
        - {place: SAINT BARTHELEM, region: SAINT BARTHELEMY, latitude: 17.9, longitude: -62.8, eta: 2023-03-23T15:22:00Z}
        - {place: BAIE GRAND CASE, region: SAINT MARTIN, latitude: 18.1, longitude: -63.1, eta: 2023-03-23T15:29:00Z}
        - {place: MAIQUETIA, region: VENEZUELA, latitude: 10.6, longitude: -67.0, eta: 2023-03-23T15:33:00Z}
        - {place: ORANJESTAD, region: ARUBA, latitude: 12.5, longitude: -70.0, eta: 2023-03-23T15:33:00Z}
        - {place: CHARLOTTE AMALI, region: US VIRGIN IS, latitude: 18.3, longitude: -64.9, eta: 2023-03-23T15:34:00Z}
        - {place: CABO ENGANO, region: DOMINICAN REP, latitude: 18.6, longitude: -68.3, eta: 2023-03-23T15:35:00Z}
        - {place: BAIE BLANCHE, region: SAINT MARTIN, latitude: 18.1, longitude: -63.0, eta: 2023-03-23T15:41:00Z}
        - {place: CUMANA, region: VENEZUELA, latitude: 10.5, longitude: -64.2, eta: 2023-03-23T15:42:00Z}
        - {place: WILLEMSTAD, region: CURACAO, latitude: 12.1, longitude: -68.9, eta: 2023-03-23T15:47:00Z}
        - {place: PORT OF SPAIN, region: TRINIDAD TOBAGO, latitude: 10.6, longitude: -61.5, eta: 2023-03-23T16:04:00Z}
        - {place: ROADTOWN, region: BR VIRGIN IS, latitude: 18.4, longitude: -64.6, eta: 2023-03-23T16:17:00Z}
        - {place: PORLAMAR, region: VENEZUELA, latitude: 10.9, longitude: -63.8, eta: 2023-03-23T18:36:00Z}
        - {place: GEORGETOWN, region: GUYANA, latitude: 6.8, longitude: -58.2, eta: 2023-03-23T18:44:00Z}
      observations: &gauges
        - {gauge: SAINT MARTIN FR, latitude: 18.1, longitude: -63.1, measured_at: 2023-03-23T15:30:00Z, height_m: 0.57, height_ft: 1.9, period_min: 26}
        - {gauge: ARECIBO PR, latitude: 18.5, longitude: -66.7, measured_at: 2023-03-23T15:30:00Z, height_m: 0.16, height_ft: 0.5, period_min: 22}
        - {gauge: MAYAGUEZ PR, latitude: 18.2, longitude: -67.2, measured_at: 2023-03-23T15:25:00Z, height_m: 0.21, height_ft: 0.7, period_min: 18}
        - {gauge: SAN JUAN PR, latitude: 18.5, longitude: -66.1, measured_at: 2023-03-23T15:28:00Z, height_m: 0.10, height_ft: 0.3, period_min: 28}
        - {gauge: MAGUEYES ISLAND PR, latitude: 18.0, longitude: -67.0, measured_at: 2023-03-23T15:27:00Z, height_m: 0.67, height_ft: 2.2, period_min: 24}
        - {gauge: ISABELII VIEQUES PR, latitude: 18.2, longitude: -65.4, measured_at: 2023-03-23T15:19:00Z, height_m: 0.26, height_ft: 0.9, period_min: 14}
        - {gauge: MONA ISLAND PR, latitude: 18.1, longitude: -67.9, measured_at: 2023-03-23T15:24:00Z, height_m: 0.38, height_ft: 1.3, period_min: 26}
        - {gauge: BARBUDA AG, latitude: 17.6, longitude: -61.8, measured_at: 2023-03-23T15:20:00Z, height_m: 0.46, height_ft: 1.5, period_min: 28}
        - {gauge: SCARBOROUGH TT, latitude: 11.2, longitude: -60.7, measured_at: 2023-03-23T15:14:00Z, height_m: 0.24, height_ft: 0.8, period_min: 28}
        - {gauge: DART 42407, latitude: 15.3, longitude: -68.2, measured_at: 2023-03-23T15:09:00Z, height_m: 0.07, height_ft: 0.2, period_min: 22}
        - {gauge: ESPERANZA VIEQUES P, latitude: 18.1, longitude: -65.5, measured_at: 2023-03-23T15:08:00Z, height_m: 0.60, height_ft: 2.0, period_min: 16}
        - {gauge: GUAYANILLA PR, latitude: 18.0, longitude: -66.8, measured_at: 2023-03-23T15:08:00Z, height_m: 0.74, height_ft: 2.4, period_min: 28}
        - {gauge: YABUCOA PR, latitude: 18.1, longitude: -65.8, measured_at: 2023-03-23T15:11:00Z, height_m: 0.78, height_ft: 2.5, period_min: 22}
        - {gauge: LIMETREE VI, latitude: 17.7, longitude: -64.8, measured_at: 2023-03-23T15:02:00Z, height_m: 0.68, height_ft: 2.2, period_min: 28}
        - {gauge: ST CROIX VI, latitude: 17.7, longitude: -64.7, measured_at: 2023-03-23T14:55:00Z, height_m: 0.47, height_ft: 1.6, period_min: 16}
        - {gauge: PRICKLEY BAY GD, latitude: 12.0, longitude: -61.8, measured_at: 2023-03-23T14:54:00Z, height_m: 1.14, height_ft: 3.7, period_min: 18}
        - {gauge: PARHAM AT, latitude: 17.1, longitude: -61.8, measured_at: 2023-03-23T14:49:00Z, height_m: 0.42, height_ft: 1.4, period_min: 20}
        - {gauge: BASSETERRE KN, latitude: 17.3, longitude: -62.7, measured_at: 2023-03-23T14:41:00Z, height_m: 0.97, height_ft: 3.2, period_min: 24}
        - {gauge: PORT ST CHARLES BB, latitude: 13.3, longitude: -59.6, measured_at: 2023-03-23T14:43:00Z, height_m: 0.72, height_ft: 2.4, period_min: 26}
        - {gauge: SOUFRIERE ST LUCIA, latitude: 13.9, longitude: -61.1, measured_at: 2023-03-23T14:38:00Z, height_m: 1.72, height_ft: 5.6, period_min: 18}
        - {gauge: GANTERS BAY ST LUCI, latitude: 14.0, longitude: -61.0, measured_at: 2023-03-23T14:38:00Z, height_m: 2.09, height_ft: 6.9, period_min: 26}
        - {gauge: VIEUX FORT ST LUCIA, latitude: 13.7, longitude: -61.0, measured_at: 2023-03-23T14:31:00Z, height_m: 0.93, height_ft: 3.0, period_min: 26}
        - {gauge: POINT A PITRE GP, latitude: 16.2, longitude: -61.5, measured_at: 2023-03-23T14:36:00Z, height_m: 0.76, height_ft: 2.5, period_min: 26}
        - {gauge: CALLIAQUA VC, latitude: 13.1, longitude: -61.2, measured_at: 2023-03-23T14:33:00Z, height_m: 0.66, height_ft: 2.2, period_min: 20}
        - {gauge: DESIRADE GUADELOUPE, latitude: 16.3, longitude: -61.1, measured_at: 2023-03-23T14:33:00Z, height_m: 0.56, height_ft: 1.9, period_min: 22}
        - {gauge: LE ROBERT MARTINIQU, latitude: 14.7, longitude: -60.9, measured_at: 2023-03-23T14:28:00Z, height_m: 1.07, height_ft: 3.5, period_min: 22}
        - {gauge: DESHAIES GUADELOUPE, latitude: 16.3, longitude: -61.8, measured_at: 2023-03-23T14:25:00Z, height_m: 0.97, height_ft: 3.2, period_min: 16}
        - {gauge: DENNERY ST LUCIA LC, latitude: 13.9, longitude: -60.9, measured_at: 2023-03-23T14:24:00Z, height_m: 0.82, height_ft: 2.7, period_min: 24}
        - {gauge: CHATEAUBELAIR VC, latitude: 13.3, longitude: -61.2, measured_at: 2023-03-23T14:26:00Z, height_m: 1.62, height_ft: 5.3, period_min: 14}
        - {gauge: PORTSMOUTH DM, latitude: 15.6, longitude: -61.5, measured_at: 2023-03-23T14:19:00Z, height_m: 1.24, height_ft: 4.1, period_min: 20}
        - {gauge: FORT DE FRANCE MQ, latitude: 14.6, longitude: -61.1, measured_at: 2023-03-23T14:08:00Z, height_m: 4.41, height_ft: 14.5, period_min: 24}
        - {gauge: ROSEAU DM, latitude: 15.3, longitude: -61.4, measured_at: 2023-03-23T14:11:00Z, height_m: 1.96, height_ft: 6.4, period_min: 22}
        - {gauge: LE PRECHEUR MARTINI, latitude: 14.8, longitude: -61.2, measured_at: 2023-03-23T13:57:00Z, height_m: 7.81, height_ft: 25.6, period_min: 16}
    questions:
      - text: What does this message change for your country?
        examples:
          threatened: ["We checked the new list and our nearest gauge, and are reviewing our level on both."]
          others: ["Nothing. We are still not named."]
      - text: What do you do with your alert level now?
        asked_if: alerted
        kind: one-choice
        choices: *change

  - title: Message 5, no change
    offset_minutes: 120
    discuss_minutes: 2
    sender: Pacific Tsunami Warning Center
    body: |
      The same coasts remain under threat. Places reached more than an hour ago have dropped off the list of arrivals.
    guidance: The published message adds ten gauges whose heights are illegible in the copy used, so they are not shown.
    expected_action: Log the message and hold the level.
    bulletin:
      number: 5
      issued_at: 2023-03-23T16:00:00Z
      source: *volcano
      threat: *within_1000_km
      arrivals:
        - {place: SAINT JOHNS, region: ANTIGUA, latitude: 17.1, longitude: -61.9, eta: 2023-03-23T15:00:00Z}
        - {place: PALMETTO POINT, region: BARBUDA, latitude: 17.6, longitude: -61.9, eta: 2023-03-23T15:02:00Z}
        - {place: SIMPSON BAAI, region: SINT MAARTEN, latitude: 18.0, longitude: -63.1, eta: 2023-03-23T15:03:00Z}
        - {place: THE VALLEY, region: ANGUILLA, latitude: 18.3, longitude: -63.1, eta: 2023-03-23T15:11:00Z}
        - {place: PIRATES BAY, region: TRINIDAD TOBAGO, latitude: 11.3, longitude: -60.6, eta: 2023-03-23T15:12:00Z}
        - {place: ONIMA, region: BONAIRE, latitude: 12.3, longitude: -68.3, eta: 2023-03-23T15:12:00Z}
        - {place: ANEGADA, region: BR VIRGIN IS, latitude: 18.8, longitude: -64.3, eta: 2023-03-23T15:15:00Z}
        - {place: SAN JUAN, region: PUERTO RICO, latitude: 18.5, longitude: -66.1, eta: 2023-03-23T15:16:00Z}
        - {place: MAYAGUEZ, region: PUERTO RICO, latitude: 18.2, longitude: -67.2, eta: 2023-03-23T15:18:00Z}
        - {place: BAIE LUCAS, region: SAINT MARTIN, latitude: 18.1, longitude: -63.0, eta: 2023-03-23T15:22:00Z}
        - {place: SAINT BARTHELEM, region: SAINT BARTHELEMY, latitude: 17.9, longitude: -62.8, eta: 2023-03-23T15:22:00Z}
        - {place: BAIE GRAND CASE, region: SAINT MARTIN, latitude: 18.1, longitude: -63.1, eta: 2023-03-23T15:29:00Z}
        - {place: MAIQUETIA, region: VENEZUELA, latitude: 10.6, longitude: -67.0, eta: 2023-03-23T15:33:00Z}
        - {place: ORANJESTAD, region: ARUBA, latitude: 12.5, longitude: -70.0, eta: 2023-03-23T15:33:00Z}
        - {place: CHARLOTTE AMALI, region: US VIRGIN IS, latitude: 18.3, longitude: -64.9, eta: 2023-03-23T15:34:00Z}
        - {place: CABO ENGANO, region: DOMINICAN REP, latitude: 18.6, longitude: -68.3, eta: 2023-03-23T15:35:00Z}
        - {place: BAIE BLANCHE, region: SAINT MARTIN, latitude: 18.1, longitude: -63.0, eta: 2023-03-23T15:41:00Z}
        - {place: CUMANA, region: VENEZUELA, latitude: 10.5, longitude: -64.2, eta: 2023-03-23T15:42:00Z}
        - {place: WILLEMSTAD, region: CURACAO, latitude: 12.1, longitude: -68.9, eta: 2023-03-23T15:47:00Z}
        - {place: PORT OF SPAIN, region: TRINIDAD TOBAGO, latitude: 10.6, longitude: -61.5, eta: 2023-03-23T16:04:00Z}
        - {place: ROADTOWN, region: BR VIRGIN IS, latitude: 18.4, longitude: -64.6, eta: 2023-03-23T16:17:00Z}
        - {place: PORLAMAR, region: VENEZUELA, latitude: 10.9, longitude: -63.8, eta: 2023-03-23T18:36:00Z}
        - {place: GEORGETOWN, region: GUYANA, latitude: 6.8, longitude: -58.2, eta: 2023-03-23T18:44:00Z}
      observations: *gauges

  - title: Message 6, final
    offset_minutes: 150
    discuss_minutes: 15
    sender: Pacific Tsunami Warning Center
    body: |
      The warning centre has sent its last message: the threat has largely passed. On some coasts the sea may still rise and fall by 30 cm for hours.

      The message says nothing of what the volcano will do next.
    guidance: >-
      A cancellation is not an all clear. This message comes before the waves forecast for Porlamar ({OT+276}) and
      Georgetown ({OT+284}): ask Venezuela and Guyana what they do there. Dominica, Martinique and Saint Lucia could not
      have been in time.
    expected_action: Cancel the alert, and consult the observatory before anyone near the volcano gives an all clear.
    bulletin:
      number: 6
      issued_at: 2023-03-23T16:30:00Z
      final: true
      source: *volcano
      observations: *gauges
    questions:
      - text: What do you issue now?
        kind: alert-level
      - text: Did your alert go out before the first wave was due?
        asked_if: threatened
        kind: one-choice
        choices:
          before: Yes, before it
          after: No, after it
          no-alert: We issued no alert
          no-wave: No wave was forecast for us
        key: in-time
      - text: Who gives the all clear, and what must they first learn from the volcano observatory?
        examples:
          threatened: ["The head of the disaster office, after asking whether more of the flank could fall."]
          others: ["The head of the disaster office, after asking whether more of the flank could fall."]
      - text: What would let the nearest coasts act sooner next time?
        examples:
          threatened: ["A direct line from the observatory to national centres, and teaching people the natural signs."]
          others: ["A direct line from the observatory to national centres, and teaching people the natural signs."]

  - title: Video of another volcano
    reserve: true
    discuss_minutes: 4
    sender: Press office
    body: |
      A video is being shared as proof that a second volcano in the region has erupted. It may be years old. A television station plans to show it in ten minutes.
    guidance: Send it after message 1. Ask who in the room has a number for a volcano observatory.
    expected_action: Check with the observatory, then tell the station what is known and what is not.
    questions:
      - text: How do you check it, and what do you tell the station?
        examples:
          threatened: ["We ring the observatory, and ask the station to carry our statement instead until we know."]
          others: ["We ring the observatory, and ask the station to carry our statement instead until we know."]

  - title: Your sea-level gauge goes silent
    reserve: true
    discuss_minutes: 4
    sender: Duty technician
    body: |
      The gauge nearest your main harbour has stopped sending. Nobody knows whether it is damaged or has only lost its link.
    guidance: Silence is no evidence of a calm sea. Nobody should be sent to the shore to look.
    expected_action: Hold the level, and use other gauges, cameras and observers on high ground.
    questions:
      - text: How do you find out what the sea is doing?
        examples:
          threatened: ["From neighbouring gauges, the harbour cameras and a police patrol on the hill."]
          others: ["From neighbouring gauges, the harbour cameras and a police patrol on the hill."]

  - title: A mayor doubts the alert
    reserve: true
    discuss_minutes: 4
    sender: Mayor of a coastal town
    body: |
      "Nobody here felt an earthquake, and you cannot even tell me how high this wave will be. Why should I close the beaches and empty the market?"
    guidance: Send it after message 1, to groups that have issued an alert.
    expected_action: Explain that a collapse makes waves without strong shaking, quote a reading, and give a clear instruction.
    questions:
      - text: What is your answer, in three sentences?
        examples:
          threatened: ["Part of a volcano fell into the sea. Gauges have already measured dangerous waves. Clear the shore now."]
          others: ["Our coast is not named. No closure is needed for now. We will ring you if that changes."]
