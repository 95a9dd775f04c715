format: 1
slug: gulf-of-honduras-tabletop
title: Gulf of Honduras tabletop
summary: >-
  A magnitude 7.6 earthquake north of Honduras sends a tsunami across the western Caribbean. Each group acts as
  its national warning centre, from the first shaking to the all clear.
credit: >-
  Figures are from messages 1, 2, 6 and 7 of the CARIBE WAVE 23 handbook (UNESCO/IOC Technical Series 178,
  volume 1, annexes IV and VII). Ten distant gauges of message 7, and the wave periods of four others, are
  illegible in the copy used and are left out. The wording is this project's own.
origin_time: 2023-03-23T14:00:00Z
length_minutes: 90
objectives:
  - Decide whether to alert, and where, on shaking and a first message alone.
  - Raise, hold or lower the alert as forecasts and observations come in.
  - Decide when to cancel, where to search, and who gives the all clear.

injects:
  - title: Strong shaking
    offset_minutes: 0
    discuss_minutes: 5
    body: |
      A strong earthquake has just struck off the north coast of Honduras. People along the Gulf of Honduras report long, heavy shaking, and lighter shaking is reported far inland.

      No magnitude is known yet, and the warning centre has sent nothing.
    guidance: Listen for whether shaking alone is enough for a group to act, and who has the authority to do so.
    # Computed, and fitted to the two intensities of the third round. A test compares them with the waves below.
    reports:
      - recipients: [Honduras]
        text: >-
          Violent shaking threw people to the ground in Puerto Cortés. Dust is rising over the town, and the power is
          out. It seemed to go on for a minute or more.
        intensity: 9
        zone_intensities: {
          hn-cortes: 9, hn-atlantida: 8, hn-colon: 5, hn-gracias-a-dios: 5, hn-utila: 7, hn-roatan: 6, hn-guanaja: 6}
      - recipients: [Belize]
        text: >-
          Shaking was strong in Dangriga. Goods fell from shelves, plaster cracked, and people ran outside. It seemed to
          go on for a minute or more.
        intensity: 6
        zone_intensities: {
          bz-corozal: 5, bz-ambergris-caye-caye-caulker: 5, bz-belize: 5, bz-turneffe-lighthouse-reef: 6,
          bz-stann-creek: 6, bz-toledo: 6}
      - recipients: [Guatemala]
        text: >-
          Shaking was strong in Puerto Barrios. Goods fell from shelves, plaster cracked, and people ran outside. It
          seemed to go on for a minute or more.
        intensity: 6
        zone_intensities: {
          gt-livingston: 6, gt-puerto-barrios: 6, gt-punta-de-manabique: 6}
      - recipients: [Mexico]
        text: >-
          Nearly everyone in Chetumal felt the shaking. Small objects fell, and calls are coming in. It seemed to go on
          for a minute or more.
        intensity: 5
        zone_intensities: {
          mx-tamaulipas: 1, mx-veracruz-tuxpan: 3, mx-veracruz-boca-del-rio: 3, mx-veracruz-coatzacoalcos: 4,
          mx-tabasco: 4, mx-campeche: 4, mx-yucatan: 4, mx-cancun-isla-mujeres: 4, mx-riviera-maya: 4, mx-cozumel: 4,
          mx-costa-maya-chetumal: 5}
      - recipients: [Cuba, Cayman Islands, Colombia, Costa Rica]
        text: >-
          Light shaking was felt indoors in parts of your country. Windows rattled, and a few people have called.
        intensity: 4
        zone_intensities: {
          ky-west-bay: 4, ky-george-town: 4, ky-bodden-town: 4, ky-north-side-east-end: 4, ky-little-cayman: 4,
          ky-cayman-brac: 3, co-alta-guajira: 1, co-riohacha-manaure: 1, co-magdalena: 1, co-atlantico: 1,
          co-bolivar: 1, co-sucre: 1, co-cordoba: 1, co-antioquia: 1, co-choco: 1, co-san-andres: 4, co-providencia: 4,
          cr-pococi: 4, cr-siquirres-matina: 4, cr-limon: 4, cr-talamanca: 3, cu-pinar-del-rio-los-colorados: 4,
          cu-mariel-la-habana-varadero: 3, cu-villa-clara-cayo-coco: 3, cu-nuevitas-puerto-padre: 1, cu-holguin: 1,
          cu-baracoa-maisi: 1, cu-guantanamo: 1, cu-santiago-de-cuba: 1, cu-granma: 3, cu-jucaro-santa-cruz-del-sur: 3,
          cu-cienfuegos-trinidad: 3, cu-la-coloma-batabano-zapata: 4, cu-isla-de-la-juventud: 4}
      - recipients: [Jamaica, Panama]
        text: >-
          A few people on upper floors noticed a slow swaying. Most felt nothing.
        intensity: 3
        zone_intensities: {
          jm-hanover: 3, jm-saint-james: 3, jm-trelawny: 3, jm-saint-ann: 3, jm-saint-mary: 3, jm-portland: 3,
          jm-saint-thomas: 3, jm-kingston-saint-andrew: 3, jm-saint-catherine: 3, jm-clarendon: 3, jm-manchester: 3,
          jm-saint-elizabeth: 3, jm-westmoreland: 3, pa-bocas-del-toro: 3, pa-ngabe-bugle-veraguas: 3,
          pa-colon-costa-abajo: 3, pa-colon: 3, pa-colon-costa-arriba: 3, pa-guna-yala-el-porvenir: 3,
          pa-guna-yala-puerto-obaldia: 1}
      - recipients: [Nicaragua]
        text: >-
          Nearly everyone in Ocotal felt the shaking. Small objects fell, and calls are coming in. It seemed to go on
          for a minute or more.
        intensity: 5
        zone_intensities: {
          ni-bilwi-cabo-gracias-a-dios: 4, ni-prinzapolka: 4, ni-laguna-de-perlas: 4, ni-bluefields: 4,
          ni-corn-island: 4, ni-rio-san-juan: 4}
      - text: >-
          No shaking has been reported in your country.
        intensity: 1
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
    body: |
      The warning centre has located the earthquake and sent its first message. It rests on the size and position of the earthquake alone, so it gives arrival times but no wave heights.
    guidance: >-
      Puerto Cortés has eight minutes. Only Honduras, Belize and Guatemala are named: ask the others what they do
      while they wait. Remind groups to issue their product, since that is what sets their lead time.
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
        not_applicable: No time is given for our country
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
    offset_minutes: 25
    discuss_minutes: 15
    body: |
      The second message brings a forecast of wave heights, and the first readings from gauges in Honduras.

      A first estimate of the earthquake's own impact is also in. Shaking reached intensity IX on the north-west coast of Honduras, and VIII in San Pedro Sula. Casualties may number between 10,000 and 100,000, with widespread damage to buildings.
    guidance: >-
      Mexico, Cuba, the Cayman Islands and Jamaica are named for the first time. Ask how damaged roads and
      communications change an evacuation.
    graphics: [shaking, polygons, coastal, energy, statistics, kmz, gauges]
    bulletin:
      number: 2
      issued_at: 2023-03-23T14:25:00Z
      source: *first_estimate
      threat: &forecast
        - {band: over-3m, regions: [BELIZE, GUATEMALA, HONDURAS]}
        - {band: 1-3m, regions: [MEXICO]}
        - {band: 0.3-1m, regions: [CUBA, CAYMAN ISLANDS, JAMAICA]}
      arrivals:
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
      - text: Does the height forecast change your thinking?
        kind: yes-no
      - text: Which of your communities do you expect to be hit hardest, and why?
        asked_if: threatened
        examples:
          threatened: ["The low-lying towns facing the gulf: they are crowded, and high ground is far away."]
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
    offset_minutes: 210
    discuss_minutes: 15
    body: |
      Three and a half hours have passed since the earthquake, whose magnitude has been revised upward. Gauges around the western Caribbean have recorded the waves.

      The warning centre's sixth message says that the threat continues.
    guidance: >-
      This message lists only the places still to be reached; the first wave in Cuba and Mexico came hours ago.
      Ask how groups keep people away from the coast for this long.
    graphics: [gauges]
    bulletin:
      number: 6
      issued_at: 2023-03-23T17:30:00Z
      source: &revised
        <<: *first_estimate
        magnitude: 7.6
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
    offset_minutes: 270
    discuss_minutes: 15
    body: |
      The warning centre has sent its last message: the threat has largely passed. Destructive waves have struck the coasts nearest the earthquake, and the sea there is still unsettled.

      Rescue teams are asking where to go, and evacuees are asking when they can go home.
    guidance: >-
      A cancellation ends the alert; only local authorities can give the all clear. Check that each group keeps
      the two apart.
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
      - text: Which information helped your decisions most?
        kind: many-choices
        choices:
          shaking: The shaking itself
          arrivals: Arrival times
          heights: The height forecast
          gauges: Gauge readings
          impact: The earthquake impact estimate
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

# `make library` writes everything below.
  - title: The harbour master has had no alert
    body: Boats are still putting out from our harbour ({zone}), and the quay is crowded. Skippers talk of a tsunami message,
      but I have had no alert from you. Do I close the port?
    sender: Harbour master
    questions:
    - text: What do you tell the harbour master?
      examples:
        threatened: [Close the port and clear the quay. Our alert for your coast is going out now.]
        others: [Close the port and clear the quay. Our alert for your coast is going out now.]
    reserve: true
    condition:
      clauses:
      - kind: no-product
        where: threatened
        by_minutes: 33
        levels: [warning, advisory]
      before_wave: true
    discuss_minutes: 3
    guidance: This group has left a threatened zone with no alert. Ask what it is waiting for, and who may decide.
    expected_action: Alert that zone now, and tell the port to clear the quay.
  - title: A rumour fills the silence
    body: A post shared thousands of times says that the tsunami is a hoax, “or the government would have warned us”. People
      are going down to the shore to see for themselves.
    sender: Press office
    questions:
    - text: What do you say, and through whom?
      examples:
        threatened: ['Our spokesperson says on radio and social media that the threat is real, and to leave the shore.']
        others: ['Our spokesperson says on radio and social media that the threat is real, and to leave the shore.']
    reserve: true
    condition:
      clauses:
      - kind: no-product
        by_minutes: 17
        levels: [warning, advisory]
      - {kind: coast}
      until_minutes: 25
    discuss_minutes: 3
    guidance: This group is under threat and has issued no alert. Silence is heard as “there is no danger”.
    expected_action: Issue the alert, and have one spokesperson correct the rumour.
  - title: A reporter asks why there is no alert
    body: We have the warning centre’s message, and it names our country. We go on air in five minutes. Why has no alert been
      issued, and what should our listeners do?
    sender: National radio
    questions:
    - text: What do you tell the listeners?
      examples:
        threatened: [Stay away from the shore until we say that it is safe. We will update you within the hour.]
        others: [Stay away from the shore until we say that it is safe. We will update you within the hour.]
    reserve: true
    condition:
      clauses:
      - kind: no-product
        by_minutes: 213
        levels: [warning, advisory]
      - {kind: coast}
    discuss_minutes: 3
    guidance: This group has still issued no alert. Listen for a straight answer, and for an instruction to the public.
    expected_action: Issue the alert, give the station the instructions, and do not speculate.
  - title: The road inland is jammed
    body: People have heard your warning, and most have taken their cars. The main road inland from the coast ({zone}) has stopped
      moving, and the queue reaches back to the shore.
    sender: Traffic police
    questions:
    - text: What do you tell the people in the queue, and how?
      examples:
        threatened: ['Leave your cars at the roadside and walk uphill. Police repeat it by loudspeaker, and we send it by radio.']
        others: ['Leave your cars at the roadside and walk uphill. Police repeat it by loudspeaker, and we send it by radio.']
    reserve: true
    condition:
      clauses:
      - kind: level
        where: threatened
        levels: [warning]
      delay_minutes: 3
      before_wave: true
    discuss_minutes: 3
    guidance: This group has warned a threatened zone. Ask whether its message said to walk, and where to.
    expected_action: Tell people to leave their cars and walk uphill, or to go to an upper floor of a strong building.
  - title: A hospital cannot move everyone
    body: Our hospital ({zone}) is inside the area that you are evacuating. Thirty patients cannot walk, and we have two ambulances.
      The building is concrete, with three floors. Do we go out, or up?
    sender: Hospital director
    questions:
    - text: What do you advise, and what help do you send?
      examples:
        threatened: [Move patients to the top floor now. We are sending buses for those who can leave in time.]
        others: [Move patients to the top floor now. We are sending buses for those who can leave in time.]
    reserve: true
    condition:
      clauses:
      - kind: level
        where: threatened
        levels: [warning]
      delay_minutes: 8
      before_wave: true
    discuss_minutes: 3
    guidance: The answer depends on the time left and the height forecast. Ask whether the group knows both for this zone.
    expected_action: Give the hospital its arrival time. If that is too soon to move everyone, take patients to the top floor.
  - title: A ship’s captain asks whether to sail
    body: We are alongside in your waters ({zone}), with a thousand passengers ashore, and have just had your advisory. I need
      45 minutes to reach deep water. Do I sail without them, or stay?
    sender: Cruise ship captain
    questions:
    - text: What do you advise for the ship, and for the people ashore?
      examples:
        threatened: ['Sail only if you can reach deep water well before the wave. Passengers stay inland, away from the quay.']
        others: ['Sail only if you can reach deep water well before the wave. Passengers stay inland, away from the quay.']
    reserve: true
    condition:
      clauses:
      - kind: level
        where: threatened
        levels: [advisory]
      delay_minutes: 5
      before_wave: true
    discuss_minutes: 3
    guidance: The answer depends on the time left. A ship caught in the harbour mouth is worse off than one at the quay.
    expected_action: Give the captain the arrival time, and keep the passengers away from the quay and the beaches.
  - title: A mayor questions the evacuation
    body: On your warning we have emptied the schools, the hotels and the market along our coast ({zone}). Now I hear that no
      dangerous wave is expected here. Is that true? If so, people will not leave next time.
    sender: Mayor’s office
    questions:
    - text: What do you tell the mayor, and what do you issue?
      examples:
        threatened: ['Leaving was right on what we knew. We are cancelling for your coast only, and will explain why on the
            radio.']
        others: ['Leaving was right on what we knew. We are cancelling for your coast only, and will explain why on the radio.']
    reserve: true
    condition:
      clauses:
      - kind: level
        where: safe
        levels: [warning]
      delay_minutes: 6
      from_minutes: 35
    discuss_minutes: 3
    guidance: This group has a warning in force where the messages show no threat. It may have been right on what was known.
      Ask how it lifts a warning in one zone and keeps it in another.
    expected_action: Check the forecast for that zone, lift the warning there alone, and say why it was given.
  - title: People are going back
    body: People have heard your all clear, and are walking back to their homes and boats ({zone}). But I am told that the warning
      centre has not ended the threat. Do I let them through?
    sender: Coastal police post
    questions:
    - text: How do you turn people round, and what do you say about the all clear?
      examples:
        threatened: ['We say that the all clear was too early, sound the sirens again, and have the police hold the cordon.']
        others: ['We say that the all clear was too early, sound the sirens again, and have the police hold the cordon.']
    reserve: true
    condition:
      clauses:
      - {kind: early-all-clear}
      delay_minutes: 1
    discuss_minutes: 3
    guidance: This group gave an all clear while the threat stood. Later waves can be higher than the first.
    expected_action: Issue the alert again on every channel, and hold the cordon until the threat has passed.
  - title: The press asks how much longer
    body: Viewers are tired of keeping away from the shore, and some say that the sea looks calm. We are live in five minutes.
      When will you lift the alert, and what are you waiting for?
    sender: Television newsroom
    questions:
    - text: What do you tell the viewers?
      examples:
        threatened: [The danger is not over. A calm sea can rise again. We will update you within the hour.]
        others: [The danger is not over. A calm sea can rise again. We will update you within the hour.]
    reserve: true
    condition:
      clauses:
      - kind: level
        where: threatened
        levels: [warning, advisory]
      delay_minutes: 20
      from_minutes: 216
      until_minutes: 270
    discuss_minutes: 3
    guidance: This group has kept its alert in force. Ask what evidence it needs before it lifts it.
    expected_action: Say that later waves may be higher, give the time of the next update, and promise no end time.
  - title: Rumour of a giant wave
    body: A voice message is spreading fast. It claims that a giant wave will hit our coast within the hour, and that you are
      hiding it. Parents are rushing to the schools.
    sender: Press office
    questions:
    - text: What do you say, and through whom?
      examples:
        threatened: ['Our spokesperson gives the warning centre’s finding on radio and social media, and repeats it hourly.']
        others: ['Our spokesperson gives the warning centre’s finding on radio and social media, and repeats it hourly.']
    reserve: true
    condition:
      clauses:
      - {kind: coast, threatened: false}
      from_minutes: 32
      until_minutes: 270
    discuss_minutes: 3
    guidance: The messages show no threat to this group’s coast. Ask whether it has told the public so.
    expected_action: Put out an information statement, and have one spokesperson correct the rumour.
  - title: A cruise ship asks for a berth
    body: We are at sea with three thousand people aboard, and have heard talk of a tsunami. I would rather not go on to our
      next port. Is yours safe to enter, and can you take us today?
    sender: Cruise ship captain
    questions:
    - text: What do you tell the captain?
      examples:
        threatened: ['No dangerous wave is forecast here. Expect small currents, and call the harbour master for a berth.']
        others: ['No dangerous wave is forecast here. Expect small currents, and call the harbour master for a berth.']
    reserve: true
    condition:
      clauses:
      - {kind: coast, threatened: false}
      from_minutes: 214
      until_minutes: 270
    discuss_minutes: 3
    guidance: The messages show no threat to this group’s coast. Ask who may declare a port safe, and on what evidence.
    expected_action: Say what is forecast for your coast, mention possible currents, and put the captain in touch with the port.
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
