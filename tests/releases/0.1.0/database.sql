-- Simulated data: played by bots.
BEGIN TRANSACTION;
CREATE TABLE capacity_allocation_group (
	id INTEGER NOT NULL, 
	id_in_subsession INTEGER, 
	round_number INTEGER, 
	subsession_id INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(subsession_id) REFERENCES capacity_allocation_subsession (id) ON DELETE CASCADE, 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "capacity_allocation_group" VALUES(1,1,1,1,6);
INSERT INTO "capacity_allocation_group" VALUES(2,1,1,2,7);
CREATE TABLE capacity_allocation_player (
	id INTEGER NOT NULL, 
	id_in_group INTEGER, 
	_payoff TEXT, 
	round_number INTEGER, 
	_role VARCHAR NOT NULL, 
	subsession_id INTEGER, 
	group_id INTEGER, 
	participant_id INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(subsession_id) REFERENCES capacity_allocation_subsession (id) ON DELETE CASCADE, 
	FOREIGN KEY(group_id) REFERENCES capacity_allocation_group (id), 
	FOREIGN KEY(participant_id) REFERENCES otree_participant (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "capacity_allocation_player" VALUES(1,1,'0.13',1,'',1,1,11,6);
INSERT INTO "capacity_allocation_player" VALUES(2,2,'0',1,'',1,1,12,6);
INSERT INTO "capacity_allocation_player" VALUES(3,1,'0.49',1,'',2,2,13,7);
INSERT INTO "capacity_allocation_player" VALUES(4,2,'0',1,'',2,2,14,7);
CREATE TABLE capacity_allocation_subsession (
	id INTEGER NOT NULL, 
	round_number INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "capacity_allocation_subsession" VALUES(1,1,6);
INSERT INTO "capacity_allocation_subsession" VALUES(2,1,7);
CREATE TABLE lab_market (
	id INTEGER NOT NULL, 
	run_id INTEGER, 
	number INTEGER, 
	gathering BOOLEAN, 
	since FLOAT, 
	PRIMARY KEY (id), 
	FOREIGN KEY(run_id) REFERENCES lab_run (id) ON DELETE CASCADE, 
	CHECK (gathering IN (0, 1))
);
INSERT INTO "lab_market" VALUES(1,9,1,0,1.79783081190217208867e+09);
INSERT INTO "lab_market" VALUES(2,10,1,0,1.79783081216840362548e+09);
CREATE TABLE lab_record (
	id INTEGER NOT NULL, 
	seat_id INTEGER, 
	file VARCHAR(10000), 
	step INTEGER, 
	data TEXT, 
	PRIMARY KEY (id), 
	FOREIGN KEY(seat_id) REFERENCES lab_seat (id) ON DELETE CASCADE
);
INSERT INTO "lab_record" VALUES(1,2,'pricing_decisions',1,'{"practice":false,"season":1,"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.4422256372613873,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:49.984+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(2,1,'pricing_decisions',1,'{"practice":false,"season":1,"period":1,"inventory":21,"price":14,"demand":5,"sales":5,"revenue":70,"optimal_price":12,"price_error":2,"implied_loss":0.4422256372613873,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:49.994+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(3,1,'pricing_decisions',2,'{"practice":false,"season":1,"period":2,"inventory":16,"price":14,"demand":2,"sales":2,"revenue":28,"optimal_price":12,"price_error":2,"implied_loss":0.44217904457266854,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:49.996+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(4,1,'pricing_decisions',3,'{"practice":false,"season":1,"period":3,"inventory":14,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.4422699307937705,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:49.999+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(5,1,'pricing_decisions',4,'{"practice":false,"season":2,"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.4422256372613873,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.008+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(6,1,'pricing_decisions',5,'{"practice":false,"season":2,"period":2,"inventory":20,"price":14,"demand":3,"sales":3,"revenue":42,"optimal_price":12,"price_error":2,"implied_loss":0.44226998565191167,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.013+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(7,1,'pricing_decisions',6,'{"practice":false,"season":2,"period":3,"inventory":17,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.4422703024467154,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.016+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(8,4,'pricing_decisions',1,'{"practice":false,"season":1,"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.612358471147104,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.195+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(9,3,'pricing_decisions',1,'{"practice":false,"season":1,"period":1,"inventory":21,"price":14,"demand":7,"sales":7,"revenue":98,"optimal_price":12,"price_error":2,"implied_loss":0.612358471147104,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.202+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(10,3,'pricing_decisions',2,'{"practice":false,"season":1,"period":2,"inventory":14,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.4082308369519154,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.205+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(11,3,'pricing_decisions',3,'{"practice":false,"season":1,"period":3,"inventory":13,"price":14,"demand":0,"sales":0,"revenue":0,"optimal_price":12,"price_error":2,"implied_loss":0.20412475528683238,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.207+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(12,3,'pricing_decisions',4,'{"practice":false,"season":2,"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.612358471147104,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.212+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(13,3,'pricing_decisions',5,'{"practice":false,"season":2,"period":2,"inventory":20,"price":14,"demand":3,"sales":3,"revenue":42,"optimal_price":12,"price_error":2,"implied_loss":0.4082495102717729,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.215+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(14,3,'pricing_decisions',6,'{"practice":false,"season":2,"period":3,"inventory":17,"price":14,"demand":0,"sales":0,"revenue":0,"optimal_price":12,"price_error":2,"implied_loss":0.20412475542924113,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.218+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(15,6,'pricing_decisions',1,'{"practice":false,"season":1,"period":1,"inventory":21,"price":14,"demand":0,"sales":0,"revenue":0,"optimal_price":12,"price_error":2,"implied_loss":0.20411686572279564,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.366+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(16,5,'pricing_decisions',1,'{"practice":false,"season":1,"period":1,"inventory":21,"price":14,"demand":3,"sales":3,"revenue":42,"optimal_price":12,"price_error":2,"implied_loss":0.20411686572279564,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.374+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(17,5,'pricing_decisions',2,'{"practice":false,"season":1,"period":2,"inventory":18,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.4082078810396297,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.377+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(18,5,'pricing_decisions',3,'{"practice":false,"season":1,"period":3,"inventory":17,"price":14,"demand":2,"sales":2,"revenue":28,"optimal_price":12,"price_error":2,"implied_loss":0.6123741123282613,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.379+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(19,5,'pricing_decisions',4,'{"practice":false,"season":2,"period":1,"inventory":21,"price":14,"demand":0,"sales":0,"revenue":0,"optimal_price":12,"price_error":2,"implied_loss":0.20411686572279564,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.384+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(20,5,'pricing_decisions',5,'{"practice":false,"season":2,"period":2,"inventory":21,"price":14,"demand":3,"sales":3,"revenue":42,"optimal_price":12,"price_error":2,"implied_loss":0.40824878062342407,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.386+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(21,5,'pricing_decisions',6,'{"practice":false,"season":2,"period":3,"inventory":18,"price":14,"demand":2,"sales":2,"revenue":28,"optimal_price":12,"price_error":2,"implied_loss":0.6123742401303431,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.388+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(22,8,'pricing_decisions',1,'{"practice":false,"season":1,"period":1,"inventory":21,"price":14,"demand":0,"sales":0,"revenue":0,"optimal_price":12,"price_error":2,"implied_loss":0.20411686572279564,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.529+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(23,7,'pricing_decisions',1,'{"practice":false,"season":1,"period":1,"inventory":21,"price":14,"demand":5,"sales":5,"revenue":70,"optimal_price":12,"price_error":2,"implied_loss":0.4422256372613873,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.537+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(24,7,'pricing_decisions',2,'{"practice":false,"season":1,"period":2,"inventory":16,"price":14,"demand":2,"sales":2,"revenue":28,"optimal_price":12,"price_error":2,"implied_loss":0.44217904457266854,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.540+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(25,7,'pricing_decisions',3,'{"practice":false,"season":1,"period":3,"inventory":14,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.4422699307937705,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.542+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(26,7,'pricing_decisions',4,'{"practice":false,"season":2,"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.4422256372613873,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.548+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(27,7,'pricing_decisions',5,'{"practice":false,"season":2,"period":2,"inventory":20,"price":14,"demand":3,"sales":3,"revenue":42,"optimal_price":12,"price_error":2,"implied_loss":0.44226998565191167,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.551+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(28,7,'pricing_decisions',6,'{"practice":false,"season":2,"period":3,"inventory":17,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.4422703024467154,"market_size":null,"belief_mean":null,"belief_cv":null,"certainty_equivalent_price":null,"naive_price":null,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.554+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(29,10,'pricing_decisions',1,'{"practice":false,"season":1,"period":1,"inventory":21,"price":14,"demand":0,"sales":0,"revenue":0,"optimal_price":14,"price_error":0,"implied_loss":0.0,"market_size":0.8575526979192527,"belief_mean":6.5,"belief_cv":1.0,"certainty_equivalent_price":12,"naive_price":12,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.904+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(30,9,'pricing_decisions',1,'{"practice":false,"season":1,"period":1,"inventory":21,"price":14,"demand":5,"sales":5,"revenue":70,"optimal_price":14,"price_error":0,"implied_loss":0.0,"market_size":6.536612287509061,"belief_mean":6.5,"belief_cv":1.0,"certainty_equivalent_price":12,"naive_price":12,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.912+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(31,9,'pricing_decisions',2,'{"practice":false,"season":1,"period":2,"inventory":16,"price":14,"demand":2,"sales":2,"revenue":28,"optimal_price":13,"price_error":1,"implied_loss":0.11170940057739642,"market_size":6.536612287509061,"belief_mean":13.098508571813401,"belief_cv":0.408248290463863,"certainty_equivalent_price":12,"naive_price":12,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.916+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(32,9,'pricing_decisions',3,'{"practice":false,"season":1,"period":3,"inventory":14,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":12,"price_error":2,"implied_loss":0.7048792947459219,"market_size":6.536612287509061,"belief_mean":10.49471176618426,"belief_cv":0.3535533905932738,"certainty_equivalent_price":12,"naive_price":12,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.920+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(33,9,'pricing_decisions',4,'{"practice":false,"season":2,"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"optimal_price":14,"price_error":0,"implied_loss":0.0,"market_size":8.855149151606694,"belief_mean":6.5,"belief_cv":1.0,"certainty_equivalent_price":12,"naive_price":12,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.926+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(34,9,'pricing_decisions',5,'{"practice":false,"season":2,"period":2,"inventory":20,"price":14,"demand":4,"sales":4,"revenue":56,"optimal_price":12,"price_error":2,"implied_loss":0.29326932184956434,"market_size":8.855149151606694,"belief_mean":4.3661695239378,"belief_cv":0.7071067811865476,"certainty_equivalent_price":12,"naive_price":12,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.930+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(35,9,'pricing_decisions',6,'{"practice":false,"season":2,"period":3,"inventory":16,"price":14,"demand":2,"sales":2,"revenue":28,"optimal_price":12,"price_error":2,"implied_loss":0.5352635430442376,"market_size":8.855149151606694,"belief_mean":7.871033824638196,"belief_cv":0.408248290463863,"certainty_equivalent_price":12,"naive_price":12,"charts_viewed":"","decided_by":"bot","decided_at":"2026-12-21T05:26:50.934+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(36,12,'capacity_decisions',1,'{"practice":false,"round":1,"arrival":1,"periods_left":null,"capacity":10,"customer":"low","accepted":true,"opportunity_cost":20.0,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.117+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(37,11,'capacity_decisions',1,'{"practice":false,"round":1,"arrival":1,"periods_left":null,"capacity":10,"customer":"low","accepted":true,"opportunity_cost":20.0,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.125+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(38,11,'capacity_decisions',2,'{"practice":false,"round":1,"arrival":2,"periods_left":null,"capacity":9,"customer":"low","accepted":true,"opportunity_cost":20.0,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.128+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(39,11,'capacity_decisions',3,'{"practice":false,"round":1,"arrival":3,"periods_left":null,"capacity":8,"customer":"low","accepted":true,"opportunity_cost":26.67433481400144,"error":"reject","implied_loss":6.6743348140014405,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.131+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(40,11,'capacity_decisions',4,'{"practice":false,"round":1,"arrival":4,"periods_left":null,"capacity":7,"customer":"low","accepted":true,"opportunity_cost":47.56330740541216,"error":"reject","implied_loss":27.56330740541216,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.135+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(41,11,'capacity_decisions',5,'{"practice":false,"round":1,"arrival":5,"periods_left":null,"capacity":6,"customer":"low","accepted":true,"opportunity_cost":76.8078690333873,"error":"reject","implied_loss":56.807869033387306,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.138+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(42,11,'capacity_decisions',6,'{"practice":false,"round":1,"arrival":6,"periods_left":null,"capacity":5,"customer":"low","accepted":true,"opportunity_cost":111.90134298695784,"error":"reject","implied_loss":91.90134298695784,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.140+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(43,11,'capacity_decisions',7,'{"practice":false,"round":1,"arrival":7,"periods_left":null,"capacity":4,"customer":"low","accepted":true,"opportunity_cost":146.9948169405277,"error":"reject","implied_loss":126.9948169405277,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.144+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(44,11,'capacity_decisions',8,'{"practice":false,"round":1,"arrival":8,"periods_left":null,"capacity":3,"customer":"low","accepted":true,"opportunity_cost":175.06959610338367,"error":"reject","implied_loss":155.06959610338367,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.147+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(45,11,'capacity_decisions',9,'{"practice":false,"round":1,"arrival":9,"periods_left":null,"capacity":2,"customer":"low","accepted":true,"opportunity_cost":191.91446360109745,"error":"reject","implied_loss":171.91446360109745,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.150+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(46,11,'capacity_decisions',10,'{"practice":false,"round":1,"arrival":10,"periods_left":null,"capacity":1,"customer":"low","accepted":true,"opportunity_cost":198.65241060018292,"error":"reject","implied_loss":178.65241060018292,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.153+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(47,11,'capacity_rounds',10,'{"practice":false,"round":1,"high_served":0,"low_served":10,"unused":0,"revenue":200,"high_demand":4,"low_demand":16,"optimal_revenue":840,"base_revenue":200,"stream":"L55 H68 L87 L102 L105 H172 L205 L225 H272 L324 L338 L348 L415 H427 L443 L457 L513 L543 L575 L577","decided_by":"bot","decided_at":"2026-12-21T05:26:51.153+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(48,11,'capacity_decisions',11,'{"practice":false,"round":2,"arrival":1,"periods_left":null,"capacity":10,"customer":"low","accepted":true,"opportunity_cost":20.0,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.161+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(49,11,'capacity_decisions',12,'{"practice":false,"round":2,"arrival":2,"periods_left":null,"capacity":9,"customer":"low","accepted":true,"opportunity_cost":20.0,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.164+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(50,11,'capacity_decisions',13,'{"practice":false,"round":2,"arrival":3,"periods_left":null,"capacity":8,"customer":"low","accepted":true,"opportunity_cost":26.67433481400144,"error":"reject","implied_loss":6.6743348140014405,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.166+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(51,11,'capacity_decisions',14,'{"practice":false,"round":2,"arrival":4,"periods_left":null,"capacity":7,"customer":"low","accepted":true,"opportunity_cost":47.56330740541216,"error":"reject","implied_loss":27.56330740541216,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.168+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(52,11,'capacity_decisions',15,'{"practice":false,"round":2,"arrival":5,"periods_left":null,"capacity":6,"customer":"low","accepted":true,"opportunity_cost":76.8078690333873,"error":"reject","implied_loss":56.807869033387306,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.171+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(53,11,'capacity_decisions',16,'{"practice":false,"round":2,"arrival":6,"periods_left":null,"capacity":5,"customer":"low","accepted":true,"opportunity_cost":111.90134298695784,"error":"reject","implied_loss":91.90134298695784,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.174+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(54,11,'capacity_decisions',17,'{"practice":false,"round":2,"arrival":7,"periods_left":null,"capacity":4,"customer":"low","accepted":true,"opportunity_cost":146.9948169405277,"error":"reject","implied_loss":126.9948169405277,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.176+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(55,11,'capacity_decisions',18,'{"practice":false,"round":2,"arrival":8,"periods_left":null,"capacity":3,"customer":"low","accepted":true,"opportunity_cost":175.06959610338367,"error":"reject","implied_loss":155.06959610338367,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.179+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(56,11,'capacity_decisions',19,'{"practice":false,"round":2,"arrival":9,"periods_left":null,"capacity":2,"customer":"low","accepted":true,"opportunity_cost":191.91446360109745,"error":"reject","implied_loss":171.91446360109745,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.182+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(57,11,'capacity_decisions',20,'{"practice":false,"round":2,"arrival":10,"periods_left":null,"capacity":1,"customer":"low","accepted":true,"opportunity_cost":198.65241060018292,"error":"reject","implied_loss":178.65241060018292,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.185+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(58,11,'capacity_rounds',20,'{"practice":false,"round":2,"high_served":0,"low_served":10,"unused":0,"revenue":200,"high_demand":4,"low_demand":22,"optimal_revenue":840,"base_revenue":200,"stream":"L32 L65 H76 L108 L111 H117 L121 L162 H165 L183 L213 L215 L216 L251 H268 L309 L368 L372 L376 L383 L403 L450 L462 L490 L518 L533","decided_by":"bot","decided_at":"2026-12-21T05:26:51.185+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(59,14,'capacity_decisions',1,'{"practice":false,"round":1,"arrival":1,"periods_left":546,"capacity":10,"customer":"low","accepted":true,"opportunity_cost":21.515960481389357,"error":"reject","implied_loss":1.5159604813893566,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.353+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(60,13,'capacity_decisions',1,'{"practice":false,"round":1,"arrival":1,"periods_left":546,"capacity":10,"customer":"low","accepted":true,"opportunity_cost":21.515960481389357,"error":"reject","implied_loss":1.5159604813893566,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.360+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(61,13,'capacity_decisions',2,'{"practice":false,"round":1,"arrival":2,"periods_left":533,"capacity":9,"customer":"high","accepted":true,"opportunity_cost":24.016466838058705,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.364+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(62,13,'capacity_decisions',3,'{"practice":false,"round":1,"arrival":3,"periods_left":514,"capacity":8,"customer":"low","accepted":true,"opportunity_cost":28.65525433386722,"error":"reject","implied_loss":8.65525433386722,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.366+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(63,13,'capacity_decisions',4,'{"practice":false,"round":1,"arrival":4,"periods_left":499,"capacity":7,"customer":"low","accepted":true,"opportunity_cost":37.77999851356071,"error":"reject","implied_loss":17.779998513560713,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.369+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(64,13,'capacity_decisions',5,'{"practice":false,"round":1,"arrival":5,"periods_left":496,"capacity":6,"customer":"low","accepted":true,"opportunity_cost":56.11495549134338,"error":"reject","implied_loss":36.11495549134338,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.371+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(65,13,'capacity_decisions',6,'{"practice":false,"round":1,"arrival":6,"periods_left":429,"capacity":5,"customer":"high","accepted":true,"opportunity_cost":65.05071901218173,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.374+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(66,13,'capacity_decisions',7,'{"practice":false,"round":1,"arrival":7,"periods_left":396,"capacity":4,"customer":"low","accepted":true,"opportunity_cost":88.57379093285078,"error":"reject","implied_loss":68.57379093285078,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.376+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(67,13,'capacity_decisions',8,'{"practice":false,"round":1,"arrival":8,"periods_left":376,"capacity":3,"customer":"low","accepted":true,"opportunity_cost":123.36442652162629,"error":"reject","implied_loss":103.36442652162629,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.379+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(68,13,'capacity_decisions',9,'{"practice":false,"round":1,"arrival":9,"periods_left":329,"capacity":2,"customer":"high","accepted":true,"opportunity_cost":152.5662151886049,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.382+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(69,13,'capacity_decisions',10,'{"practice":false,"round":1,"arrival":10,"periods_left":277,"capacity":1,"customer":"low","accepted":true,"opportunity_cost":180.2409703530571,"error":"reject","implied_loss":160.2409703530571,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.385+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(70,13,'capacity_rounds',10,'{"practice":false,"round":1,"high_served":3,"low_served":7,"unused":0,"revenue":740,"high_demand":4,"low_demand":16,"optimal_revenue":900,"base_revenue":740,"stream":"L55 H68 L87 L102 L105 H172 L205 L225 H272 L324 L338 L348 L415 H427 L443 L457 L513 L543 L575 L577","decided_by":"bot","decided_at":"2026-12-21T05:26:51.385+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(71,13,'capacity_decisions',11,'{"practice":false,"round":2,"arrival":1,"periods_left":569,"capacity":10,"customer":"low","accepted":true,"opportunity_cost":22.20791708626848,"error":"reject","implied_loss":2.2079170862684805,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.394+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(72,13,'capacity_decisions',12,'{"practice":false,"round":2,"arrival":2,"periods_left":536,"capacity":9,"customer":"low","accepted":true,"opportunity_cost":24.181279664808585,"error":"reject","implied_loss":4.181279664808585,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.397+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(73,13,'capacity_decisions',13,'{"practice":false,"round":2,"arrival":3,"periods_left":525,"capacity":8,"customer":"high","accepted":true,"opportunity_cost":29.74445711931287,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.399+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(74,13,'capacity_decisions',14,'{"practice":false,"round":2,"arrival":4,"periods_left":493,"capacity":7,"customer":"low","accepted":true,"opportunity_cost":36.84557802175971,"error":"reject","implied_loss":16.845578021759707,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.402+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(75,13,'capacity_decisions',15,'{"practice":false,"round":2,"arrival":5,"periods_left":490,"capacity":6,"customer":"low","accepted":true,"opportunity_cost":54.69154028942171,"error":"reject","implied_loss":34.69154028942171,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.404+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(76,13,'capacity_decisions',16,'{"practice":false,"round":2,"arrival":6,"periods_left":484,"capacity":5,"customer":"high","accepted":true,"opportunity_cost":81.31283260691828,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.406+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(77,13,'capacity_decisions',17,'{"practice":false,"round":2,"arrival":7,"periods_left":480,"capacity":4,"customer":"low","accepted":true,"opportunity_cost":116.24902291933654,"error":"reject","implied_loss":96.24902291933654,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.409+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(78,13,'capacity_decisions',18,'{"practice":false,"round":2,"arrival":8,"periods_left":439,"capacity":3,"customer":"low","accepted":true,"opportunity_cost":142.90762968073636,"error":"reject","implied_loss":122.90762968073636,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.411+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(79,13,'capacity_decisions',19,'{"practice":false,"round":2,"arrival":9,"periods_left":436,"capacity":2,"customer":"high","accepted":true,"opportunity_cost":175.85382139228008,"error":"none","implied_loss":0.0,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.413+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(80,13,'capacity_decisions',20,'{"practice":false,"round":2,"arrival":10,"periods_left":418,"capacity":1,"customer":"low","accepted":true,"opportunity_cost":193.89915798572892,"error":"reject","implied_loss":173.89915798572892,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.416+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(81,13,'capacity_rounds',20,'{"practice":false,"round":2,"high_served":3,"low_served":7,"unused":0,"revenue":740,"high_demand":4,"low_demand":22,"optimal_revenue":880,"base_revenue":740,"stream":"L32 L65 H76 L108 L111 H117 L121 L162 H165 L183 L213 L215 L216 L251 H268 L309 L368 L372 L376 L383 L403 L450 L462 L490 L518 L533","decided_by":"bot","decided_at":"2026-12-21T05:26:51.416+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(82,16,'upfront_decisions',1,'{"practice":false,"round":1,"high_served":4,"low_served":3,"unused":3,"revenue":860,"high_demand":4,"low_demand":16,"optimal_revenue":840,"base_revenue":200,"stream":"L55 H68 L87 L102 L105 H172 L205 L225 H272 L324 L338 L348 L415 H427 L443 L457 L513 L543 L575 L577","protection":7,"optimal_protection":8,"implied_loss":6.6743348140014405,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.596+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(83,15,'upfront_decisions',1,'{"practice":false,"round":1,"high_served":4,"low_served":3,"unused":3,"revenue":860,"high_demand":4,"low_demand":16,"optimal_revenue":840,"base_revenue":200,"stream":"L55 H68 L87 L102 L105 H172 L205 L225 H272 L324 L338 L348 L415 H427 L443 L457 L513 L543 L575 L577","protection":7,"optimal_protection":8,"implied_loss":6.6743348140014405,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.612+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(84,15,'upfront_decisions',2,'{"practice":false,"round":2,"high_served":4,"low_served":3,"unused":3,"revenue":860,"high_demand":4,"low_demand":22,"optimal_revenue":840,"base_revenue":200,"stream":"L32 L65 H76 L108 L111 H117 L121 L162 H165 L183 L213 L215 L216 L251 H268 L309 L368 L372 L376 L383 L403 L450 L462 L490 L518 L533","protection":7,"optimal_protection":8,"implied_loss":6.6743348140014405,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.618+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(85,18,'strategic_decisions',1,'{"practice":false,"round":1,"valuation":30.06,"buy_now":false,"threshold":83.13956458714303,"surplus_now":-37.524900241930816,"surplus_waiting":0.0,"error":"none","implied_loss":0.0,"market":1,"computer_rivals":8,"asked_first":1,"units_left":1,"later_price":64.42,"asked_second":2,"bought":"nothing","price_paid":0,"surplus":0,"seller_revenue":140.85,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.877+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(86,17,'strategic_decisions',1,'{"practice":false,"round":1,"valuation":41.63,"buy_now":false,"threshold":83.13956458714303,"surplus_now":-28.161883295647883,"surplus_waiting":0.0,"error":"none","implied_loss":0.0,"market":1,"computer_rivals":8,"asked_first":1,"units_left":1,"later_price":64.42,"asked_second":2,"bought":"nothing","price_paid":0,"surplus":0,"seller_revenue":140.85,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.889+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(87,17,'strategic_decisions',2,'{"practice":false,"round":2,"valuation":92.85,"buy_now":false,"threshold":83.13956458714303,"surplus_now":13.28787711823386,"surplus_waiting":8.24627673409948,"error":"waited_too_long","implied_loss":5.04160038413438,"market":null,"computer_rivals":null,"asked_first":null,"units_left":null,"later_price":null,"asked_second":null,"bought":null,"price_paid":null,"surplus":null,"seller_revenue":null,"decided_by":"bot","decided_at":"2026-12-21T05:26:51.915+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(88,20,'strategic_decisions',1,'{"practice":false,"round":1,"valuation":30.06,"buy_now":false,"threshold":83.40561808694649,"surplus_now":-37.60257005751437,"surplus_waiting":0.0,"error":"none","implied_loss":0.0,"market":1,"computer_rivals":8,"asked_first":1,"units_left":1,"later_price":64.58,"asked_second":2,"bought":"nothing","price_paid":0,"surplus":0,"seller_revenue":140.86,"decided_by":"bot","decided_at":"2026-12-21T05:26:52.146+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(89,19,'strategic_decisions',1,'{"practice":false,"round":1,"valuation":41.63,"buy_now":false,"threshold":83.40561808694649,"surplus_now":-28.189724199326545,"surplus_waiting":0.0,"error":"none","implied_loss":0.0,"market":1,"computer_rivals":8,"asked_first":1,"units_left":1,"later_price":64.58,"asked_second":2,"bought":"nothing","price_paid":0,"surplus":0,"seller_revenue":140.86,"decided_by":"bot","decided_at":"2026-12-21T05:26:52.158+00:00","seconds":1.5,"away_seconds":null}');
INSERT INTO "lab_record" VALUES(90,19,'strategic_decisions',2,'{"practice":false,"round":2,"valuation":92.85,"buy_now":false,"threshold":83.40561808694649,"surplus_now":13.48062712793191,"surplus_waiting":8.445931206417914,"error":"waited_too_long","implied_loss":5.034695921513997,"market":null,"computer_rivals":null,"asked_first":null,"units_left":null,"later_price":null,"asked_second":null,"bought":null,"price_paid":null,"surplus":null,"seller_revenue":null,"decided_by":"bot","decided_at":"2026-12-21T05:26:52.181+00:00","seconds":1.5,"away_seconds":null}');
CREATE TABLE lab_run (
	id INTEGER NOT NULL, 
	session_id INTEGER, 
	code VARCHAR(10000), 
	description TEXT, 
	PRIMARY KEY (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "lab_run" VALUES(1,1,'n1sqprbr','{"config":"pricing_constant","app":"pricing_game","settings":{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"CON","seasons":2,"periods":3,"inventory":21,"prices":"1 to 20","alpha":6.5,"alpha_con":6.5,"alpha_dec":12.0,"alpha_inc":12.0,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false},"material":null,"procedure":{"consent":false,"consent_file":"","instructions":false,"quiz":false,"quiz_attempts":5,"questionnaire":false,"show_payment":true,"completion_url":""},"consent_text":"","created_at":"2026-12-21T05:26:49.815+00:00","versions":{"revlab":"0.1.0","python":"3.11.7","otree":"6.0.15","numpy":"2.4.6","scipy":"1.17.1"}}');
INSERT INTO "lab_run" VALUES(2,2,'a3cxsx83','{"config":"pricing_decreasing","app":"pricing_game","settings":{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"DEC","seasons":2,"periods":3,"inventory":21,"prices":"1 to 20","alpha":12.0,"alpha_con":6.5,"alpha_dec":12.0,"alpha_inc":12.0,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false},"material":null,"procedure":{"consent":false,"consent_file":"","instructions":false,"quiz":false,"quiz_attempts":5,"questionnaire":false,"show_payment":true,"completion_url":""},"consent_text":"","created_at":"2026-12-21T05:26:50.074+00:00","versions":{"revlab":"0.1.0","python":"3.11.7","otree":"6.0.15","numpy":"2.4.6","scipy":"1.17.1"}}');
INSERT INTO "lab_run" VALUES(3,3,'79hbm1v3','{"config":"pricing_increasing","app":"pricing_game","settings":{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"INC","seasons":2,"periods":3,"inventory":21,"prices":"1 to 20","alpha":12.0,"alpha_con":6.5,"alpha_dec":12.0,"alpha_inc":12.0,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false},"material":null,"procedure":{"consent":false,"consent_file":"","instructions":false,"quiz":false,"quiz_attempts":5,"questionnaire":false,"show_payment":true,"completion_url":""},"consent_text":"","created_at":"2026-12-21T05:26:50.264+00:00","versions":{"revlab":"0.1.0","python":"3.11.7","otree":"6.0.15","numpy":"2.4.6","scipy":"1.17.1"}}');
INSERT INTO "lab_run" VALUES(4,4,'sa3h573v','{"config":"pricing","app":"pricing_game","settings":{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"balanced","seasons":2,"periods":3,"inventory":21,"prices":"1 to 20","alpha":0.0,"alpha_con":6.5,"alpha_dec":12.0,"alpha_inc":12.0,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false},"material":null,"procedure":{"consent":false,"consent_file":"","instructions":false,"quiz":false,"quiz_attempts":5,"questionnaire":false,"show_payment":true,"completion_url":""},"consent_text":"","created_at":"2026-12-21T05:26:50.429+00:00","versions":{"revlab":"0.1.0","python":"3.11.7","otree":"6.0.15","numpy":"2.4.6","scipy":"1.17.1"}}');
INSERT INTO "lab_run" VALUES(5,5,'8fne2uqh','{"config":"pricing_learning","app":"pricing_game","settings":{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"CON","seasons":2,"periods":3,"inventory":21,"prices":"1 to 20","alpha":6.5,"alpha_con":6.5,"alpha_dec":12.0,"alpha_inc":12.0,"beta":0.085,"cv":1.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false},"material":null,"procedure":{"consent":false,"consent_file":"","instructions":false,"quiz":false,"quiz_attempts":5,"questionnaire":false,"show_payment":true,"completion_url":""},"consent_text":"","created_at":"2026-12-21T05:26:50.782+00:00","versions":{"revlab":"0.1.0","python":"3.11.7","otree":"6.0.15","numpy":"2.4.6","scipy":"1.17.1"}}');
INSERT INTO "lab_run" VALUES(6,6,'47oi4nho','{"config":"capacity_ordered","app":"capacity_allocation","settings":{"seed":1,"practice_rounds":0,"show_optimal":false,"treatment":"ordered","rounds":2,"capacity":10,"high_price":200.0,"low_price":20.0,"high_mean":5.0,"low_mean":15.0,"periods":600,"high_probability":0.0083,"low_probability":0.0244,"ecu_per_dollar":3000.0,"rounds_file":""},"material":[[1,"L55 H68 L87 L102 L105 H172 L205 L225 H272 L324 L338 L348 L415 H427 L443 L457 L513 L543 L575 L577"],[2,"L32 L65 H76 L108 L111 H117 L121 L162 H165 L183 L213 L215 L216 L251 H268 L309 L368 L372 L376 L383 L403 L450 L462 L490 L518 L533"]],"procedure":{"consent":false,"consent_file":"","instructions":false,"quiz":false,"quiz_attempts":5,"questionnaire":false,"show_payment":true,"completion_url":""},"consent_text":"","created_at":"2026-12-21T05:26:50.989+00:00","versions":{"revlab":"0.1.0","python":"3.11.7","otree":"6.0.15","numpy":"2.4.6","scipy":"1.17.1"}}');
INSERT INTO "lab_run" VALUES(7,7,'j1etyboa','{"config":"capacity_unordered","app":"capacity_allocation","settings":{"seed":1,"practice_rounds":0,"show_optimal":false,"treatment":"unordered","rounds":2,"capacity":10,"high_price":200.0,"low_price":20.0,"high_mean":5.0,"low_mean":15.0,"periods":600,"high_probability":0.0083,"low_probability":0.0244,"ecu_per_dollar":3000.0,"rounds_file":""},"material":[[1,"L55 H68 L87 L102 L105 H172 L205 L225 H272 L324 L338 L348 L415 H427 L443 L457 L513 L543 L575 L577"],[2,"L32 L65 H76 L108 L111 H117 L121 L162 H165 L183 L213 L215 L216 L251 H268 L309 L368 L372 L376 L383 L403 L450 L462 L490 L518 L533"]],"procedure":{"consent":false,"consent_file":"","instructions":false,"quiz":false,"quiz_attempts":5,"questionnaire":false,"show_payment":true,"completion_url":""},"consent_text":"","created_at":"2026-12-21T05:26:51.237+00:00","versions":{"revlab":"0.1.0","python":"3.11.7","otree":"6.0.15","numpy":"2.4.6","scipy":"1.17.1"}}');
INSERT INTO "lab_run" VALUES(8,8,'cenyigxn','{"config":"capacity_upfront","app":"upfront_protection","settings":{"seed":1,"practice_rounds":0,"show_optimal":false,"treatment":"upfront","rounds":2,"capacity":10,"high_price":200.0,"low_price":20.0,"high_mean":5.0,"low_mean":15.0,"periods":600,"high_probability":0.0083,"low_probability":0.0244,"ecu_per_dollar":3000.0,"rounds_file":""},"material":[[1,"L55 H68 L87 L102 L105 H172 L205 L225 H272 L324 L338 L348 L415 H427 L443 L457 L513 L543 L575 L577"],[2,"L32 L65 H76 L108 L111 H117 L121 L162 H165 L183 L213 L215 L216 L251 H268 L309 L368 L372 L376 L383 L403 L450 L462 L490 L518 L533"]],"procedure":{"consent":false,"consent_file":"","instructions":false,"quiz":false,"quiz_attempts":5,"questionnaire":false,"show_payment":true,"completion_url":""},"consent_text":"","created_at":"2026-12-21T05:26:51.463+00:00","versions":{"revlab":"0.1.0","python":"3.11.7","otree":"6.0.15","numpy":"2.4.6","scipy":"1.17.1"}}');
INSERT INTO "lab_run" VALUES(9,9,'rus3tcot','{"config":"strategic_posted","app":"strategic_buyers","settings":{"seed":1,"practice_rounds":0,"show_optimal":false,"scheme":"posted","rounds":2,"buyers":10,"units":2,"valuations":"uniform","first_price":76.43,"second_price":64.42,"ecu_per_dollar":20.0,"decision_seconds":45.0,"gathering_seconds":120.0,"pay_timeouts":true},"material":null,"procedure":{"consent":false,"consent_file":"","instructions":false,"quiz":false,"quiz_attempts":5,"questionnaire":false,"show_payment":true,"completion_url":""},"consent_text":"","created_at":"2026-12-21T05:26:51.704+00:00","versions":{"revlab":"0.1.0","python":"3.11.7","otree":"6.0.15","numpy":"2.4.6","scipy":"1.17.1"}}');
INSERT INTO "lab_run" VALUES(10,10,'9gadfdfx','{"config":"strategic_contingent","app":"strategic_buyers","settings":{"seed":1,"practice_rounds":0,"show_optimal":false,"scheme":"contingent","rounds":2,"buyers":10,"units":2,"valuations":"uniform","first_price":76.28,"second_price":0.0,"ecu_per_dollar":20.0,"decision_seconds":45.0,"gathering_seconds":120.0,"pay_timeouts":true},"material":null,"procedure":{"consent":false,"consent_file":"","instructions":false,"quiz":false,"quiz_attempts":5,"questionnaire":false,"show_payment":true,"completion_url":""},"consent_text":"","created_at":"2026-12-21T05:26:51.972+00:00","versions":{"revlab":"0.1.0","python":"3.11.7","otree":"6.0.15","numpy":"2.4.6","scipy":"1.17.1"}}');
CREATE TABLE lab_seat (
	id INTEGER NOT NULL, 
	run_id INTEGER, 
	participant_id INTEGER, 
	market_id INTEGER, 
	code VARCHAR(10000), 
	session_code VARCHAR(10000), 
	player_id INTEGER, 
	bot BOOLEAN, 
	consented BOOLEAN, 
	subject_number INTEGER, 
	parameters TEXT, 
	state TEXT, 
	results TEXT, 
	stage VARCHAR(10000), 
	finished BOOLEAN, 
	quiz_attempts INTEGER, 
	quiz_passed BOOLEAN, 
	answers TEXT, 
	advanced_from TEXT, 
	away_seconds FLOAT, 
	started_at VARCHAR(10000), 
	last_decision_at VARCHAR(10000), 
	PRIMARY KEY (id), 
	FOREIGN KEY(run_id) REFERENCES lab_run (id) ON DELETE CASCADE, 
	FOREIGN KEY(participant_id) REFERENCES otree_participant (id) ON DELETE CASCADE, 
	FOREIGN KEY(market_id) REFERENCES lab_market (id) ON DELETE CASCADE, 
	CHECK (bot IN (0, 1)), 
	CHECK (consented IN (0, 1)), 
	CHECK (finished IN (0, 1)), 
	CHECK (quiz_passed IN (0, 1))
);
INSERT INTO "lab_seat" VALUES(1,1,1,NULL,'fi2505ua','n1sqprbr',1,1,NULL,1,'{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"CON","seasons":2,"periods":3,"starting_inventory":21,"prices":"1 to 20","alpha":6.5,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false}','{"subject":1,"round":3,"step":6,"turns":[],"previous":[{"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"left":20,"exposure":0.304221264066704,"loss":0.4422256372613873,"optimal":12},{"period":2,"inventory":20,"price":14,"demand":3,"sales":3,"revenue":42,"left":17,"exposure":0.608442528133408,"loss":0.44226998565191167,"optimal":12},{"period":3,"inventory":17,"price":14,"demand":1,"sales":1,"revenue":14,"left":16,"exposure":0.9126637922001121,"loss":0.4422703024467154,"optimal":12}]}','[{"round":1,"revenue":112,"loss":1.3266746126278264,"optimum":84.37913750207802,"profit":91,"left":13,"sold":8},{"round":2,"revenue":70,"loss":1.3267659253600144,"optimum":84.37913750207802,"profit":49,"left":16,"sold":5}]','done',1,0,NULL,'{}','',0.0,'2026-12-21T05:26:49.870+00:00','2026-12-21T05:26:50.016+00:00');
INSERT INTO "lab_seat" VALUES(2,1,2,NULL,'kmvcn4vm','n1sqprbr',2,1,NULL,2,'{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"CON","seasons":2,"periods":3,"starting_inventory":21,"prices":"1 to 20","alpha":6.5,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false}','{"subject":2,"round":1,"step":1,"turns":[{"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"left":20,"exposure":0.304221264066704,"loss":0.4422256372613873,"optimal":12}],"previous":[]}','[]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:49.942+00:00','2026-12-21T05:26:49.984+00:00');
INSERT INTO "lab_seat" VALUES(3,2,3,NULL,'uxa4q0mj','a3cxsx83',3,1,NULL,1,'{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"DEC","seasons":2,"periods":3,"starting_inventory":21,"prices":"1 to 20","alpha":12.0,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false}','{"subject":1,"round":3,"step":6,"turns":[],"previous":[{"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"left":20,"exposure":0.22816594805002802,"loss":0.612358471147104,"optimal":12},{"period":2,"inventory":20,"price":14,"demand":3,"sales":3,"revenue":42,"left":17,"exposure":0.38027658008338006,"loss":0.4082495102717729,"optimal":12},{"period":3,"inventory":17,"price":14,"demand":0,"sales":0,"revenue":0,"left":17,"exposure":0.4563318961000561,"loss":0.20412475542924113,"optimal":12}]}','[{"round":1,"revenue":112,"loss":1.2247140633858518,"optimum":77.88848559687196,"profit":91,"left":13,"sold":8},{"round":2,"revenue":56,"loss":1.224732736848118,"optimum":77.88848559687196,"profit":35,"left":17,"sold":4}]','done',1,0,NULL,'{}','',0.0,'2026-12-21T05:26:50.102+00:00','2026-12-21T05:26:50.218+00:00');
INSERT INTO "lab_seat" VALUES(4,2,4,NULL,'86dufuvz','a3cxsx83',4,1,NULL,2,'{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"DEC","seasons":2,"periods":3,"starting_inventory":21,"prices":"1 to 20","alpha":12.0,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false}','{"subject":2,"round":1,"step":1,"turns":[{"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"left":20,"exposure":0.22816594805002802,"loss":0.612358471147104,"optimal":12}],"previous":[]}','[]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:50.151+00:00','2026-12-21T05:26:50.195+00:00');
INSERT INTO "lab_seat" VALUES(5,3,5,NULL,'it1u0x0i','79hbm1v3',5,1,NULL,1,'{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"INC","seasons":2,"periods":3,"starting_inventory":21,"prices":"1 to 20","alpha":12.0,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false}','{"subject":1,"round":3,"step":6,"turns":[],"previous":[{"period":1,"inventory":21,"price":14,"demand":0,"sales":0,"revenue":0,"left":21,"exposure":0.076055316016676,"loss":0.20411686572279564,"optimal":12},{"period":2,"inventory":21,"price":14,"demand":3,"sales":3,"revenue":42,"left":18,"exposure":0.22816594805002802,"loss":0.40824878062342407,"optimal":12},{"period":3,"inventory":18,"price":14,"demand":2,"sales":2,"revenue":28,"left":16,"exposure":0.45633189610005603,"loss":0.6123742401303431,"optimal":12}]}','[{"round":1,"revenue":84,"loss":1.2246988590906867,"optimum":77.88848442338328,"profit":63,"left":15,"sold":6},{"round":2,"revenue":70,"loss":1.2247398864765628,"optimum":77.88848442338328,"profit":49,"left":16,"sold":5}]','done',1,0,NULL,'{}','',0.0,'2026-12-21T05:26:50.290+00:00','2026-12-21T05:26:50.388+00:00');
INSERT INTO "lab_seat" VALUES(6,3,6,NULL,'slw0i8tw','79hbm1v3',6,1,NULL,2,'{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"INC","seasons":2,"periods":3,"starting_inventory":21,"prices":"1 to 20","alpha":12.0,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false}','{"subject":2,"round":1,"step":1,"turns":[{"period":1,"inventory":21,"price":14,"demand":0,"sales":0,"revenue":0,"left":21,"exposure":0.076055316016676,"loss":0.20411686572279564,"optimal":12}],"previous":[]}','[]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:50.329+00:00','2026-12-21T05:26:50.366+00:00');
INSERT INTO "lab_seat" VALUES(7,4,7,NULL,'gc6qpr01','sa3h573v',7,1,NULL,1,'{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"CON","seasons":2,"periods":3,"starting_inventory":21,"prices":"1 to 20","alpha":6.5,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false}','{"subject":1,"round":3,"step":6,"turns":[],"previous":[{"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"left":20,"exposure":0.304221264066704,"loss":0.4422256372613873,"optimal":12},{"period":2,"inventory":20,"price":14,"demand":3,"sales":3,"revenue":42,"left":17,"exposure":0.608442528133408,"loss":0.44226998565191167,"optimal":12},{"period":3,"inventory":17,"price":14,"demand":1,"sales":1,"revenue":14,"left":16,"exposure":0.9126637922001121,"loss":0.4422703024467154,"optimal":12}]}','[{"round":1,"revenue":112,"loss":1.3266746126278264,"optimum":84.37913750207802,"profit":91,"left":13,"sold":8},{"round":2,"revenue":70,"loss":1.3267659253600144,"optimum":84.37913750207802,"profit":49,"left":16,"sold":5}]','done',1,0,NULL,'{}','',0.0,'2026-12-21T05:26:50.453+00:00','2026-12-21T05:26:50.554+00:00');
INSERT INTO "lab_seat" VALUES(8,4,8,NULL,'0to2ke1r','sa3h573v',8,1,NULL,2,'{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"INC","seasons":2,"periods":3,"starting_inventory":21,"prices":"1 to 20","alpha":12.0,"beta":0.085,"cv":0.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false}','{"subject":2,"round":1,"step":1,"turns":[{"period":1,"inventory":21,"price":14,"demand":0,"sales":0,"revenue":0,"left":21,"exposure":0.076055316016676,"loss":0.20411686572279564,"optimal":12}],"previous":[]}','[]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:50.492+00:00','2026-12-21T05:26:50.529+00:00');
INSERT INTO "lab_seat" VALUES(9,5,9,NULL,'i4vjwq53','8fne2uqh',9,1,NULL,1,'{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"CON","seasons":2,"periods":3,"starting_inventory":21,"prices":"1 to 20","alpha":6.5,"beta":0.085,"cv":1.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false}','{"subject":1,"round":3,"step":6,"turns":[],"previous":[{"period":1,"inventory":21,"price":14,"demand":1,"sales":1,"revenue":14,"left":20,"exposure":0.304221264066704,"loss":0.0,"optimal":14},{"period":2,"inventory":20,"price":14,"demand":4,"sales":4,"revenue":56,"left":16,"exposure":0.608442528133408,"loss":0.29326932184956434,"optimal":12},{"period":3,"inventory":16,"price":14,"demand":2,"sales":2,"revenue":28,"left":14,"exposure":0.9126637922001121,"loss":0.5352635430442376,"optimal":12}]}','[{"round":1,"revenue":112,"loss":0.8165886953233183,"optimum":81.19550468107194,"profit":91,"left":13,"sold":8,"market_size":6.54},{"round":2,"revenue":98,"loss":0.828532864893802,"optimum":81.19550468107194,"profit":77,"left":14,"sold":7,"market_size":8.86}]','done',1,0,NULL,'{}','',0.0,'2026-12-21T05:26:50.814+00:00','2026-12-21T05:26:50.934+00:00');
INSERT INTO "lab_seat" VALUES(10,5,10,NULL,'vewifco2','8fne2uqh',10,1,NULL,2,'{"seed":1,"practice_rounds":0,"show_optimal":false,"condition":"CON","seasons":2,"periods":3,"starting_inventory":21,"prices":"1 to 20","alpha":6.5,"beta":0.085,"cv":1.0,"demand_chart":"prior","unit_cost":1.0,"profit_share":0.2,"starting_price":"10","same_luck":false}','{"subject":2,"round":1,"step":1,"turns":[{"period":1,"inventory":21,"price":14,"demand":0,"sales":0,"revenue":0,"left":21,"exposure":0.304221264066704,"loss":0.0,"optimal":14}],"previous":[]}','[]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:50.863+00:00','2026-12-21T05:26:50.904+00:00');
INSERT INTO "lab_seat" VALUES(11,6,11,NULL,'76t32krp','47oi4nho',1,1,NULL,1,'{"seed":1,"practice_rounds":0,"show_optimal":false,"treatment":"ordered","rounds":2,"starting_capacity":10,"high_price":200.0,"low_price":20.0,"high_mean":5.0,"low_mean":15.0,"periods":600,"high_probability":0.0083,"low_probability":0.0244,"ecu_per_dollar":3000.0}','{"subject":1,"round":3,"step":20,"turns":[],"previous":[{"customer":"low","accepted":true,"loss":0.0,"optimal":true},{"customer":"low","accepted":true,"loss":0.0,"optimal":true},{"customer":"low","accepted":true,"loss":6.6743348140014405,"optimal":false},{"customer":"low","accepted":true,"loss":27.56330740541216,"optimal":false},{"customer":"low","accepted":true,"loss":56.807869033387306,"optimal":false},{"customer":"low","accepted":true,"loss":91.90134298695784,"optimal":false},{"customer":"low","accepted":true,"loss":126.9948169405277,"optimal":false},{"customer":"low","accepted":true,"loss":155.06959610338367,"optimal":false},{"customer":"low","accepted":true,"loss":171.91446360109745,"optimal":false},{"customer":"low","accepted":true,"loss":178.65241060018292,"optimal":false}]}','[{"round":1,"revenue":200,"loss":815.5781414849505,"optimum":840,"high_served":0,"low_served":10,"unused":0,"high_demand":4,"low_demand":16},{"round":2,"revenue":200,"loss":815.5781414849505,"optimum":840,"high_served":0,"low_served":10,"unused":0,"high_demand":4,"low_demand":22}]','done',1,0,NULL,'{}','',0.0,'2026-12-21T05:26:51.022+00:00','2026-12-21T05:26:51.185+00:00');
INSERT INTO "lab_seat" VALUES(12,6,12,NULL,'9o99817z','47oi4nho',2,1,NULL,2,'{"seed":1,"practice_rounds":0,"show_optimal":false,"treatment":"ordered","rounds":2,"starting_capacity":10,"high_price":200.0,"low_price":20.0,"high_mean":5.0,"low_mean":15.0,"periods":600,"high_probability":0.0083,"low_probability":0.0244,"ecu_per_dollar":3000.0}','{"subject":2,"round":1,"step":1,"turns":[{"customer":"low","accepted":true,"loss":0.0,"optimal":true}],"previous":[]}','[]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:51.074+00:00','2026-12-21T05:26:51.117+00:00');
INSERT INTO "lab_seat" VALUES(13,7,13,NULL,'lw3upwjl','j1etyboa',3,1,NULL,1,'{"seed":1,"practice_rounds":0,"show_optimal":false,"treatment":"unordered","rounds":2,"starting_capacity":10,"high_price":200.0,"low_price":20.0,"high_mean":5.0,"low_mean":15.0,"periods":600,"high_probability":0.0083,"low_probability":0.0244,"ecu_per_dollar":3000.0}','{"subject":1,"round":3,"step":20,"turns":[],"previous":[{"customer":"low","accepted":true,"loss":2.2079170862684805,"optimal":false},{"customer":"low","accepted":true,"loss":4.181279664808585,"optimal":false},{"customer":"high","accepted":true,"loss":0.0,"optimal":true},{"customer":"low","accepted":true,"loss":16.845578021759707,"optimal":false},{"customer":"low","accepted":true,"loss":34.69154028942171,"optimal":false},{"customer":"high","accepted":true,"loss":0.0,"optimal":true},{"customer":"low","accepted":true,"loss":96.24902291933654,"optimal":false},{"customer":"low","accepted":true,"loss":122.90762968073636,"optimal":false},{"customer":"high","accepted":true,"loss":0.0,"optimal":true},{"customer":"low","accepted":true,"loss":173.89915798572892,"optimal":false}]}','[{"round":1,"revenue":740,"loss":396.24535662769483,"optimum":900,"high_served":3,"low_served":7,"unused":0,"high_demand":4,"low_demand":16},{"round":2,"revenue":740,"loss":450.98212564806033,"optimum":880,"high_served":3,"low_served":7,"unused":0,"high_demand":4,"low_demand":22}]','done',1,0,NULL,'{}','',0.0,'2026-12-21T05:26:51.263+00:00','2026-12-21T05:26:51.416+00:00');
INSERT INTO "lab_seat" VALUES(14,7,14,NULL,'5n64p1pf','j1etyboa',4,1,NULL,2,'{"seed":1,"practice_rounds":0,"show_optimal":false,"treatment":"unordered","rounds":2,"starting_capacity":10,"high_price":200.0,"low_price":20.0,"high_mean":5.0,"low_mean":15.0,"periods":600,"high_probability":0.0083,"low_probability":0.0244,"ecu_per_dollar":3000.0}','{"subject":2,"round":1,"step":1,"turns":[{"customer":"low","accepted":true,"loss":1.5159604813893566,"optimal":false}],"previous":[]}','[]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:51.306+00:00','2026-12-21T05:26:51.353+00:00');
INSERT INTO "lab_seat" VALUES(15,8,15,NULL,'ym6jnd41','cenyigxn',1,1,NULL,1,'{"seed":1,"practice_rounds":0,"show_optimal":false,"treatment":"upfront","rounds":2,"starting_capacity":10,"high_price":200.0,"low_price":20.0,"high_mean":5.0,"low_mean":15.0,"periods":600,"high_probability":0.0083,"low_probability":0.0244,"ecu_per_dollar":3000.0}','{"subject":1,"round":3,"step":2,"turns":[],"previous":[{"protection":7,"loss":6.6743348140014405,"optimal":8}]}','[{"round":1,"revenue":860,"loss":6.6743348140014405,"optimum":840,"high_served":4,"low_served":3,"unused":3,"high_demand":4,"protection":7},{"round":2,"revenue":860,"loss":6.6743348140014405,"optimum":840,"high_served":4,"low_served":3,"unused":3,"high_demand":4,"protection":7}]','done',1,0,NULL,'{}','',0.0,'2026-12-21T05:26:51.491+00:00','2026-12-21T05:26:51.618+00:00');
INSERT INTO "lab_seat" VALUES(16,8,16,NULL,'55ebnt6z','cenyigxn',2,1,NULL,2,'{"seed":1,"practice_rounds":0,"show_optimal":false,"treatment":"upfront","rounds":2,"starting_capacity":10,"high_price":200.0,"low_price":20.0,"high_mean":5.0,"low_mean":15.0,"periods":600,"high_probability":0.0083,"low_probability":0.0244,"ecu_per_dollar":3000.0}','{"subject":2,"round":2,"step":1,"turns":[],"previous":[{"protection":7,"loss":6.6743348140014405,"optimal":8}]}','[{"round":1,"revenue":860,"loss":6.6743348140014405,"optimum":840,"high_served":4,"low_served":3,"unused":3,"high_demand":4,"protection":7}]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:51.546+00:00','2026-12-21T05:26:51.596+00:00');
INSERT INTO "lab_seat" VALUES(17,9,17,1,'4wprcveo','rus3tcot',1,1,NULL,1,'{"seed":1,"practice_rounds":0,"show_optimal":false,"scheme":"posted","rounds":2,"buyers":10,"units":2,"valuations":"uniform","first_price":76.43,"second_price":64.42,"ecu_per_dollar":20.0,"decision_seconds":45.0,"gathering_seconds":120.0,"pay_timeouts":true}','{"subject":1,"round":2,"step":2,"turns":[{"valuation":92.85,"buy_now":false,"timed_out":false,"loss":5.04160038413438,"optimal":true}],"previous":[{"valuation":41.63,"buy_now":false,"timed_out":false,"loss":0.0,"optimal":false}]}','[{"round":1,"revenue":0,"loss":0.0,"optimum":0.0,"valuation":41.63,"buy_now":false,"timed_out":false,"bought":"nothing","price_paid":0,"surplus":0,"units_left":1,"later_price":64.42}]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:51.740+00:00','2026-12-21T05:26:51.915+00:00');
INSERT INTO "lab_seat" VALUES(18,9,18,1,'prd1rqbd','rus3tcot',2,1,NULL,2,'{"seed":1,"practice_rounds":0,"show_optimal":false,"scheme":"posted","rounds":2,"buyers":10,"units":2,"valuations":"uniform","first_price":76.43,"second_price":64.42,"ecu_per_dollar":20.0,"decision_seconds":45.0,"gathering_seconds":120.0,"pay_timeouts":true}','{"subject":2,"round":2,"step":1,"turns":[],"previous":[{"valuation":30.06,"buy_now":false,"timed_out":false,"loss":0.0,"optimal":false}]}','[{"round":1,"revenue":0,"loss":0.0,"optimum":0.0,"valuation":30.06,"buy_now":false,"timed_out":false,"bought":"nothing","price_paid":0,"surplus":0,"units_left":1,"later_price":64.42}]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:51.802+00:00','2026-12-21T05:26:51.877+00:00');
INSERT INTO "lab_seat" VALUES(19,10,19,2,'1illgg6c','9gadfdfx',3,1,NULL,1,'{"seed":1,"practice_rounds":0,"show_optimal":false,"scheme":"contingent","rounds":2,"buyers":10,"units":2,"valuations":"uniform","first_price":76.28,"second_price":0.0,"ecu_per_dollar":20.0,"decision_seconds":45.0,"gathering_seconds":120.0,"pay_timeouts":true}','{"subject":1,"round":2,"step":2,"turns":[{"valuation":92.85,"buy_now":false,"timed_out":false,"loss":5.034695921513997,"optimal":true}],"previous":[{"valuation":41.63,"buy_now":false,"timed_out":false,"loss":0.0,"optimal":false}]}','[{"round":1,"revenue":0,"loss":0.0,"optimum":0.0,"valuation":41.63,"buy_now":false,"timed_out":false,"bought":"nothing","price_paid":0,"surplus":0,"units_left":1,"later_price":64.58}]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:52.017+00:00','2026-12-21T05:26:52.181+00:00');
INSERT INTO "lab_seat" VALUES(20,10,20,2,'d75rdfs3','9gadfdfx',4,1,NULL,2,'{"seed":1,"practice_rounds":0,"show_optimal":false,"scheme":"contingent","rounds":2,"buyers":10,"units":2,"valuations":"uniform","first_price":76.28,"second_price":0.0,"ecu_per_dollar":20.0,"decision_seconds":45.0,"gathering_seconds":120.0,"pay_timeouts":true}','{"subject":2,"round":2,"step":1,"turns":[],"previous":[{"valuation":30.06,"buy_now":false,"timed_out":false,"loss":0.0,"optimal":false}]}','[{"round":1,"revenue":0,"loss":0.0,"optimum":0.0,"valuation":30.06,"buy_now":false,"timed_out":false,"bought":"nothing","price_paid":0,"surplus":0,"units_left":1,"later_price":64.58}]','playing',0,0,NULL,'{}','',0.0,'2026-12-21T05:26:52.063+00:00','2026-12-21T05:26:52.146+00:00');
CREATE TABLE otree_chatmessage (
	id INTEGER NOT NULL, 
	channel VARCHAR(255), 
	participant_id INTEGER, 
	nickname VARCHAR(255), 
	body TEXT, 
	timestamp FLOAT, 
	PRIMARY KEY (id), 
	FOREIGN KEY(participant_id) REFERENCES otree_participant (id) ON DELETE CASCADE
);
CREATE TABLE otree_completedgbatwaitpage (
	id INTEGER NOT NULL, 
	page_index INTEGER, 
	id_in_subsession INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
CREATE TABLE otree_completedgroupwaitpage (
	id INTEGER NOT NULL, 
	page_index INTEGER, 
	group_id INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
CREATE TABLE otree_completedsubsessionwaitpage (
	id INTEGER NOT NULL, 
	page_index INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
CREATE TABLE otree_pagetimebatch (
	id INTEGER NOT NULL, 
	text TEXT, 
	PRIMARY KEY (id)
);
INSERT INTO "otree_pagetimebatch" VALUES(1,'n1sqprbr,1,fi2505ua,0,,InitializeParticipant,1797830809,1,0,0
');
CREATE TABLE otree_participant (
	id INTEGER NOT NULL, 
	_vars TEXT, 
	session_id INTEGER, 
	label VARCHAR(100), 
	id_in_session INTEGER, 
	payoff TEXT, 
	status VARCHAR(50) NOT NULL, 
	time_started_utc VARCHAR(50), 
	mturk_assignment_id VARCHAR(50), 
	mturk_worker_id VARCHAR(50), 
	_index_in_pages INTEGER, 
	_monitor_note_json VARCHAR(300), 
	code VARCHAR(16) NOT NULL, 
	_session_code VARCHAR(16), 
	visited BOOLEAN, 
	_last_page_timestamp INTEGER, 
	_last_request_timestamp INTEGER, 
	is_on_wait_page BOOLEAN, 
	_current_page_name VARCHAR(200), 
	_current_app_name VARCHAR(200), 
	_round_number INTEGER, 
	_current_form_page_url VARCHAR(500), 
	_max_page_index INTEGER, 
	_is_bot BOOLEAN, 
	is_browser_bot BOOLEAN, 
	_timeout_expiration_time FLOAT, 
	_timeout_page_index INTEGER, 
	_waitpage_is_connected BOOLEAN, 
	_waitpage_tab_hidden BOOLEAN, 
	_gbat_page_index INTEGER, 
	_gbat_grouped BOOLEAN, 
	PRIMARY KEY (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE, 
	CHECK (visited IN (0, 1)), 
	CHECK (is_on_wait_page IN (0, 1)), 
	CHECK (_is_bot IN (0, 1)), 
	CHECK (is_browser_bot IN (0, 1)), 
	CHECK (_waitpage_is_connected IN (0, 1)), 
	CHECK (_waitpage_tab_hidden IN (0, 1)), 
	CHECK (_gbat_grouped IN (0, 1))
);
INSERT INTO "otree_participant" VALUES(1,'gAR9lC4=
',1,'A1',1,'14.00','finished','2026-12-21 05:26:49.853722',NULL,NULL,6,'[]','fi2505ua','n1sqprbr',1,1797830810,1797830810,0,'Payment','pricing_game',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(2,'gAR9lC4=
',1,'A2',2,'0','','2026-12-21 05:26:49.934301',NULL,NULL,4,'[]','kmvcn4vm','n1sqprbr',1,1797830809,1797830809,0,'PlayGame','pricing_game',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(3,'gAR9lC4=
',2,'A1',1,'12.60','finished','2026-12-21 05:26:50.092471',NULL,NULL,6,'[]','uxa4q0mj','a3cxsx83',1,1797830810,1797830810,0,'Payment','pricing_game',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(4,'gAR9lC4=
',2,'A2',2,'0','','2026-12-21 05:26:50.143792',NULL,NULL,4,'[]','86dufuvz','a3cxsx83',1,1797830810,1797830810,0,'PlayGame','pricing_game',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(5,'gAR9lC4=
',3,'A1',1,'11.20','finished','2026-12-21 05:26:50.281117',NULL,NULL,6,'[]','it1u0x0i','79hbm1v3',1,1797830810,1797830810,0,'Payment','pricing_game',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(6,'gAR9lC4=
',3,'A2',2,'0','','2026-12-21 05:26:50.322115',NULL,NULL,4,'[]','slw0i8tw','79hbm1v3',1,1797830810,1797830810,0,'PlayGame','pricing_game',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(7,'gAR9lC4=
',4,'A1',1,'14.00','finished','2026-12-21 05:26:50.446039',NULL,NULL,6,'[]','gc6qpr01','sa3h573v',1,1797830810,1797830810,0,'Payment','pricing_game',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(8,'gAR9lC4=
',4,'A2',2,'0','','2026-12-21 05:26:50.484355',NULL,NULL,4,'[]','0to2ke1r','sa3h573v',1,1797830810,1797830810,0,'PlayGame','pricing_game',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(9,'gAR9lC4=
',5,'A1',1,'16.80','finished','2026-12-21 05:26:50.802046',NULL,NULL,6,'[]','i4vjwq53','8fne2uqh',1,1797830810,1797830810,0,'Payment','pricing_game',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(10,'gAR9lC4=
',5,'A2',2,'0','','2026-12-21 05:26:50.854152',NULL,NULL,4,'[]','vewifco2','8fne2uqh',1,1797830810,1797830810,0,'PlayGame','pricing_game',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(11,'gAR9lC4=
',6,'A1',1,'0.13','finished','2026-12-21 05:26:51.012520',NULL,NULL,6,'[]','76t32krp','47oi4nho',1,1797830811,1797830811,0,'Payment','capacity_allocation',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(12,'gAR9lC4=
',6,'A2',2,'0','','2026-12-21 05:26:51.067556',NULL,NULL,4,'[]','9o99817z','47oi4nho',1,1797830811,1797830811,0,'PlayGame','capacity_allocation',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(13,'gAR9lC4=
',7,'A1',1,'0.49','finished','2026-12-21 05:26:51.257001',NULL,NULL,6,'[]','lw3upwjl','j1etyboa',1,1797830811,1797830811,0,'Payment','capacity_allocation',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(14,'gAR9lC4=
',7,'A2',2,'0','','2026-12-21 05:26:51.297330',NULL,NULL,4,'[]','5n64p1pf','j1etyboa',1,1797830811,1797830811,0,'PlayGame','capacity_allocation',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(15,'gAR9lC4=
',8,'A1',1,'0.57','finished','2026-12-21 05:26:51.480504',NULL,NULL,6,'[]','ym6jnd41','cenyigxn',1,1797830811,1797830811,0,'Payment','upfront_protection',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(16,'gAR9lC4=
',8,'A2',2,'0.29','','2026-12-21 05:26:51.537370',NULL,NULL,4,'[]','55ebnt6z','cenyigxn',1,1797830811,1797830811,0,'PlayGame','upfront_protection',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(17,'gAR9lC4=
',9,'A1',1,'0','','2026-12-21 05:26:51.727155',NULL,NULL,4,'[]','4wprcveo','rus3tcot',1,1797830811,1797830811,0,'PlayGame','strategic_buyers',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(18,'gAR9lC4=
',9,'A2',2,'0','','2026-12-21 05:26:51.792102',NULL,NULL,4,'[]','prd1rqbd','rus3tcot',1,1797830811,1797830811,0,'PlayGame','strategic_buyers',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(19,'gAR9lC4=
',10,'A1',1,'0','','2026-12-21 05:26:52.007852',NULL,NULL,4,'[]','1illgg6c','9gadfdfx',1,1797830812,1797830812,0,'PlayGame','strategic_buyers',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
INSERT INTO "otree_participant" VALUES(20,'gAR9lC4=
',10,'A2',2,'0','','2026-12-21 05:26:52.054624',NULL,NULL,4,'[]','d75rdfs3','9gadfdfx',1,1797830812,1797830812,0,'PlayGame','strategic_buyers',1,NULL,6,0,0,NULL,NULL,0,0,NULL,NULL);
CREATE TABLE otree_participantvarsfromrest (
	id INTEGER NOT NULL, 
	participant_label VARCHAR(255), 
	room_name VARCHAR(255), 
	_json_data TEXT, 
	PRIMARY KEY (id)
);
CREATE TABLE otree_roomtosession (
	id INTEGER NOT NULL, 
	room_name VARCHAR(255), 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	UNIQUE (room_name), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
CREATE TABLE otree_session (
	id INTEGER NOT NULL, 
	_vars TEXT, 
	config TEXT, 
	label VARCHAR, 
	code VARCHAR(16) NOT NULL, 
	"mturk_HITId" VARCHAR(300), 
	"mturk_HITGroupId" VARCHAR(300), 
	is_mturk BOOLEAN, 
	mturk_use_sandbox BOOLEAN, 
	mturk_expiration FLOAT, 
	mturk_qual_id VARCHAR(50), 
	archived BOOLEAN, 
	comment TEXT, 
	_anonymous_code VARCHAR(20) NOT NULL, 
	is_demo BOOLEAN, 
	_admin_report_app_names TEXT, 
	_admin_report_num_rounds VARCHAR(255), 
	num_participants INTEGER, 
	_created INTEGER, 
	PRIMARY KEY (id), 
	CHECK (is_mturk IN (0, 1)), 
	CHECK (mturk_use_sandbox IN (0, 1)), 
	CHECK (archived IN (0, 1)), 
	CHECK (is_demo IN (0, 1))
);
INSERT INTO "otree_session" VALUES(1,'gAR9lC4=
','gASVUwIAAAAAAAB9lCiMEXBhcnRpY2lwYXRpb25fZmVllIwOb3RyZWUuY3VycmVuY3mUjBFSZWFsV29ybGRDdXJyZW5jeZSTlIwENS4wMJSFlFKUjB1yZWFsX3dvcmxkX2N1cnJlbmN5X3Blcl9wb2ludJRHP/AAAAAAAACMA2RvY5SMAJSMBG5hbWWUjBBwcmljaW5nX2NvbnN0YW50lIwMZGlzcGxheV9uYW1llIwYUHJpY2luZzogY29uc3RhbnQgZGVtYW5klIwMYXBwX3NlcXVlbmNllF2UjAxwcmljaW5nX2dhbWWUYYwVbnVtX2RlbW9fcGFydGljaXBhbnRzlEsBjAZyZXZsYWKUaAyFlIwHc2Vhc29uc5RLAowHcGVyaW9kc5RLA4wJaW52ZW50b3J5lEsVjAZwcmljZXOUjAcxIHRvIDIwlIwFYWxwaGGUR0AaAAAAAAAAjARiZXRhlEc/tcKPXCj1w4wJdW5pdF9jb3N0lEsBjAxwcm9maXRfc2hhcmWURz/JmZmZmZmajA5zdGFydGluZ19wcmljZZSMAjEwlIwJc2FtZV9sdWNrlImMBHNlZWSUSwGMD3ByYWN0aWNlX3JvdW5kc5RLAIwMc2hvd19vcHRpbWFslImMB2NvbnNlbnSUiYwMY29uc2VudF9maWxllGgKjAxpbnN0cnVjdGlvbnOUiYwEcXVpepSJjA1xdWl6X2F0dGVtcHRzlEsFjA1xdWVzdGlvbm5haXJllImMDHNob3dfcGF5bWVudJSIjA5jb21wbGV0aW9uX3VybJRoCnUu
','','n1sqprbr',NULL,NULL,0,1,NULL,'',0,NULL,'kokudihe',0,'pricing_game','1',2,1.79783080979087495805e+09);
INSERT INTO "otree_session" VALUES(2,'gAR9lC4=
','gASVVwIAAAAAAAB9lCiMEXBhcnRpY2lwYXRpb25fZmVllIwOb3RyZWUuY3VycmVuY3mUjBFSZWFsV29ybGRDdXJyZW5jeZSTlIwENS4wMJSFlFKUjB1yZWFsX3dvcmxkX2N1cnJlbmN5X3Blcl9wb2ludJRHP/AAAAAAAACMA2RvY5SMAJSMBG5hbWWUjBJwcmljaW5nX2RlY3JlYXNpbmeUjAxkaXNwbGF5X25hbWWUjBpQcmljaW5nOiBkZWNyZWFzaW5nIGRlbWFuZJSMDGFwcF9zZXF1ZW5jZZRdlIwMcHJpY2luZ19nYW1llGGMFW51bV9kZW1vX3BhcnRpY2lwYW50c5RLAYwGcmV2bGFilGgMhZSMB3NlYXNvbnOUSwKMB3BlcmlvZHOUSwOMCWludmVudG9yeZRLFYwGcHJpY2VzlIwHMSB0byAyMJSMBWFscGhhlEdAKAAAAAAAAIwEYmV0YZRHP7XCj1wo9cOMCXVuaXRfY29zdJRLAYwMcHJvZml0X3NoYXJllEc/yZmZmZmZmowOc3RhcnRpbmdfcHJpY2WUjAIxMJSMCXNhbWVfbHVja5SJjARzZWVklEsBjA9wcmFjdGljZV9yb3VuZHOUSwCMDHNob3dfb3B0aW1hbJSJjAdjb25zZW50lImMDGNvbnNlbnRfZmlsZZRoCowMaW5zdHJ1Y3Rpb25zlImMBHF1aXqUiYwNcXVpel9hdHRlbXB0c5RLBYwNcXVlc3Rpb25uYWlyZZSJjAxzaG93X3BheW1lbnSUiIwOY29tcGxldGlvbl91cmyUaAp1Lg==
','','a3cxsx83',NULL,NULL,0,1,NULL,'',0,NULL,'lupesazi',0,'pricing_game','1',2,1.79783081006005144124e+09);
INSERT INTO "otree_session" VALUES(3,'gAR9lC4=
','gASVVwIAAAAAAAB9lCiMEXBhcnRpY2lwYXRpb25fZmVllIwOb3RyZWUuY3VycmVuY3mUjBFSZWFsV29ybGRDdXJyZW5jeZSTlIwENS4wMJSFlFKUjB1yZWFsX3dvcmxkX2N1cnJlbmN5X3Blcl9wb2ludJRHP/AAAAAAAACMA2RvY5SMAJSMBG5hbWWUjBJwcmljaW5nX2luY3JlYXNpbmeUjAxkaXNwbGF5X25hbWWUjBpQcmljaW5nOiBpbmNyZWFzaW5nIGRlbWFuZJSMDGFwcF9zZXF1ZW5jZZRdlIwMcHJpY2luZ19nYW1llGGMFW51bV9kZW1vX3BhcnRpY2lwYW50c5RLAYwGcmV2bGFilGgMhZSMB3NlYXNvbnOUSwKMB3BlcmlvZHOUSwOMCWludmVudG9yeZRLFYwGcHJpY2VzlIwHMSB0byAyMJSMBWFscGhhlEdAKAAAAAAAAIwEYmV0YZRHP7XCj1wo9cOMCXVuaXRfY29zdJRLAYwMcHJvZml0X3NoYXJllEc/yZmZmZmZmowOc3RhcnRpbmdfcHJpY2WUjAIxMJSMCXNhbWVfbHVja5SJjARzZWVklEsBjA9wcmFjdGljZV9yb3VuZHOUSwCMDHNob3dfb3B0aW1hbJSJjAdjb25zZW50lImMDGNvbnNlbnRfZmlsZZRoCowMaW5zdHJ1Y3Rpb25zlImMBHF1aXqUiYwNcXVpel9hdHRlbXB0c5RLBYwNcXVlc3Rpb25uYWlyZZSJjAxzaG93X3BheW1lbnSUiIwOY29tcGxldGlvbl91cmyUaAp1Lg==
','','79hbm1v3',NULL,NULL,0,1,NULL,'',0,NULL,'gufahisi',0,'pricing_game','1',2,1.79783081024899792674e+09);
INSERT INTO "otree_session" VALUES(4,'gAR9lC4=
','gASVpQIAAAAAAAB9lCiMEXBhcnRpY2lwYXRpb25fZmVllIwOb3RyZWUuY3VycmVuY3mUjBFSZWFsV29ybGRDdXJyZW5jeZSTlIwENS4wMJSFlFKUjB1yZWFsX3dvcmxkX2N1cnJlbmN5X3Blcl9wb2ludJRHP/AAAAAAAACMA2RvY5SMAJSMBG5hbWWUjAdwcmljaW5nlIwMZGlzcGxheV9uYW1llIwdUHJpY2luZzogYWxsIHRocmVlIGNvbmRpdGlvbnOUjAxhcHBfc2VxdWVuY2WUXZSMDHByaWNpbmdfZ2FtZZRhjBVudW1fZGVtb19wYXJ0aWNpcGFudHOUSwOMBnJldmxhYpRoDIWUjAljb25kaXRpb26UjAhiYWxhbmNlZJSMB3NlYXNvbnOUSwKMB3BlcmlvZHOUSwOMCWludmVudG9yeZRLFYwGcHJpY2VzlIwHMSB0byAyMJSMBWFscGhhlEcAAAAAAAAAAIwJYWxwaGFfY29ulEdAGgAAAAAAAIwJYWxwaGFfZGVjlEdAKAAAAAAAAIwJYWxwaGFfaW5jlEdAKAAAAAAAAIwEYmV0YZRHP7XCj1wo9cOMCXVuaXRfY29zdJRLAYwMcHJvZml0X3NoYXJllEc/yZmZmZmZmowOc3RhcnRpbmdfcHJpY2WUjAIxMJSMCXNhbWVfbHVja5SJjARzZWVklEsBjA9wcmFjdGljZV9yb3VuZHOUSwCMDHNob3dfb3B0aW1hbJSJjAdjb25zZW50lImMDGNvbnNlbnRfZmlsZZRoCowMaW5zdHJ1Y3Rpb25zlImMBHF1aXqUiYwNcXVpel9hdHRlbXB0c5RLBYwNcXVlc3Rpb25uYWlyZZSJjAxzaG93X3BheW1lbnSUiIwOY29tcGxldGlvbl91cmyUaAp1Lg==
','','sa3h573v',NULL,NULL,0,1,NULL,'',0,NULL,'dehibapa',0,'pricing_game','1',2,1.7978308104155430794e+09);
INSERT INTO "otree_session" VALUES(5,'gAR9lC4=
','gASVjQIAAAAAAAB9lCiMEXBhcnRpY2lwYXRpb25fZmVllIwOb3RyZWUuY3VycmVuY3mUjBFSZWFsV29ybGRDdXJyZW5jeZSTlIwENS4wMJSFlFKUjB1yZWFsX3dvcmxkX2N1cnJlbmN5X3Blcl9wb2ludJRHP/AAAAAAAACMA2RvY5SMAJSMBG5hbWWUjBBwcmljaW5nX2xlYXJuaW5nlIwMZGlzcGxheV9uYW1llIwbUHJpY2luZzogaGlkZGVuIG1hcmtldCBzaXpllIwMYXBwX3NlcXVlbmNllF2UjAxwcmljaW5nX2dhbWWUYYwVbnVtX2RlbW9fcGFydGljaXBhbnRzlEsBjAZyZXZsYWKUaAyFlIwJY29uZGl0aW9ulIwDQ09OlIwHc2Vhc29uc5RLAowHcGVyaW9kc5RLA4wJaW52ZW50b3J5lEsVjAZwcmljZXOUjAcxIHRvIDIwlIwFYWxwaGGURwAAAAAAAAAAjARiZXRhlEc/tcKPXCj1w4wCY3aURz/wAAAAAAAAjAxkZW1hbmRfY2hhcnSUjAVwcmlvcpSMCXVuaXRfY29zdJRLAYwMcHJvZml0X3NoYXJllEc/yZmZmZmZmowOc3RhcnRpbmdfcHJpY2WUjAIxMJSMCXNhbWVfbHVja5SJjARzZWVklEsBjA9wcmFjdGljZV9yb3VuZHOUSwCMDHNob3dfb3B0aW1hbJSJjAdjb25zZW50lImMDGNvbnNlbnRfZmlsZZRoCowMaW5zdHJ1Y3Rpb25zlImMBHF1aXqUiYwNcXVpel9hdHRlbXB0c5RLBYwNcXVlc3Rpb25uYWlyZZSJjAxzaG93X3BheW1lbnSUiIwOY29tcGxldGlvbl91cmyUaAp1Lg==
','','8fne2uqh',NULL,NULL,0,1,NULL,'',0,NULL,'juvudusa',0,'pricing_game','1',2,1.79783081076493024821e+09);
INSERT INTO "otree_session" VALUES(6,'gAR9lC4=
','gASVkwIAAAAAAAB9lCiMEXBhcnRpY2lwYXRpb25fZmVllIwOb3RyZWUuY3VycmVuY3mUjBFSZWFsV29ybGRDdXJyZW5jeZSTlIwENS4wMJSFlFKUjB1yZWFsX3dvcmxkX2N1cnJlbmN5X3Blcl9wb2ludJRHP/AAAAAAAACMA2RvY5SMAJSMBG5hbWWUjBBjYXBhY2l0eV9vcmRlcmVklIwMZGlzcGxheV9uYW1llIwaQ2FwYWNpdHk6IG9yZGVyZWQgYXJyaXZhbHOUjAxhcHBfc2VxdWVuY2WUXZSME2NhcGFjaXR5X2FsbG9jYXRpb26UYYwVbnVtX2RlbW9fcGFydGljaXBhbnRzlEsBjAZyZXZsYWKUaAyFlIwGcm91bmRzlEsCjAhjYXBhY2l0eZRLCowKaGlnaF9wcmljZZRHQGkAAAAAAACMCWxvd19wcmljZZRHQDQAAAAAAACMCWhpZ2hfbWVhbpRHQBQAAAAAAACMCGxvd19tZWFulEdALgAAAAAAAIwHcGVyaW9kc5RNWAKMEGhpZ2hfcHJvYmFiaWxpdHmURwAAAAAAAAAAjA9sb3dfcHJvYmFiaWxpdHmURwAAAAAAAAAAjA5lY3VfcGVyX2RvbGxhcpRHQKdwAAAAAACMC3JvdW5kc19maWxllGgKjARzZWVklEsBjA9wcmFjdGljZV9yb3VuZHOUSwCMDHNob3dfb3B0aW1hbJSJjAdjb25zZW50lImMDGNvbnNlbnRfZmlsZZRoCowMaW5zdHJ1Y3Rpb25zlImMBHF1aXqUiYwNcXVpel9hdHRlbXB0c5RLBYwNcXVlc3Rpb25uYWlyZZSJjAxzaG93X3BheW1lbnSUiIwOY29tcGxldGlvbl91cmyUaAp1Lg==
','','47oi4nho',NULL,NULL,0,1,NULL,'',0,NULL,'pimebosi',0,'capacity_allocation','1',2,1.79783081097382855411e+09);
INSERT INTO "otree_session" VALUES(7,'gAR9lC4=
','gASVlwIAAAAAAAB9lCiMEXBhcnRpY2lwYXRpb25fZmVllIwOb3RyZWUuY3VycmVuY3mUjBFSZWFsV29ybGRDdXJyZW5jeZSTlIwENS4wMJSFlFKUjB1yZWFsX3dvcmxkX2N1cnJlbmN5X3Blcl9wb2ludJRHP/AAAAAAAACMA2RvY5SMAJSMBG5hbWWUjBJjYXBhY2l0eV91bm9yZGVyZWSUjAxkaXNwbGF5X25hbWWUjBxDYXBhY2l0eTogdW5vcmRlcmVkIGFycml2YWxzlIwMYXBwX3NlcXVlbmNllF2UjBNjYXBhY2l0eV9hbGxvY2F0aW9ulGGMFW51bV9kZW1vX3BhcnRpY2lwYW50c5RLAYwGcmV2bGFilGgMhZSMBnJvdW5kc5RLAowIY2FwYWNpdHmUSwqMCmhpZ2hfcHJpY2WUR0BpAAAAAAAAjAlsb3dfcHJpY2WUR0A0AAAAAAAAjAloaWdoX21lYW6UR0AUAAAAAAAAjAhsb3dfbWVhbpRHQC4AAAAAAACMB3BlcmlvZHOUTVgCjBBoaWdoX3Byb2JhYmlsaXR5lEcAAAAAAAAAAIwPbG93X3Byb2JhYmlsaXR5lEcAAAAAAAAAAIwOZWN1X3Blcl9kb2xsYXKUR0CncAAAAAAAjAtyb3VuZHNfZmlsZZRoCowEc2VlZJRLAYwPcHJhY3RpY2Vfcm91bmRzlEsAjAxzaG93X29wdGltYWyUiYwHY29uc2VudJSJjAxjb25zZW50X2ZpbGWUaAqMDGluc3RydWN0aW9uc5SJjARxdWl6lImMDXF1aXpfYXR0ZW1wdHOUSwWMDXF1ZXN0aW9ubmFpcmWUiYwMc2hvd19wYXltZW50lIiMDmNvbXBsZXRpb25fdXJslGgKdS4=
','','j1etyboa',NULL,NULL,0,1,NULL,'',0,NULL,'nakedura',0,'capacity_allocation','1',2,1.797830811224105835e+09);
INSERT INTO "otree_session" VALUES(8,'gAR9lC4=
','gASVlQIAAAAAAAB9lCiMEXBhcnRpY2lwYXRpb25fZmVllIwOb3RyZWUuY3VycmVuY3mUjBFSZWFsV29ybGRDdXJyZW5jeZSTlIwENS4wMJSFlFKUjB1yZWFsX3dvcmxkX2N1cnJlbmN5X3Blcl9wb2ludJRHP/AAAAAAAACMA2RvY5SMAJSMBG5hbWWUjBBjYXBhY2l0eV91cGZyb250lIwMZGlzcGxheV9uYW1llIwdQ2FwYWNpdHk6IHVwLWZyb250IHByb3RlY3Rpb26UjAxhcHBfc2VxdWVuY2WUXZSMEnVwZnJvbnRfcHJvdGVjdGlvbpRhjBVudW1fZGVtb19wYXJ0aWNpcGFudHOUSwGMBnJldmxhYpRoDIWUjAZyb3VuZHOUSwKMCGNhcGFjaXR5lEsKjApoaWdoX3ByaWNllEdAaQAAAAAAAIwJbG93X3ByaWNllEdANAAAAAAAAIwJaGlnaF9tZWFulEdAFAAAAAAAAIwIbG93X21lYW6UR0AuAAAAAAAAjAdwZXJpb2RzlE1YAowQaGlnaF9wcm9iYWJpbGl0eZRHAAAAAAAAAACMD2xvd19wcm9iYWJpbGl0eZRHAAAAAAAAAACMDmVjdV9wZXJfZG9sbGFylEdAp3AAAAAAAIwLcm91bmRzX2ZpbGWUaAqMBHNlZWSUSwGMD3ByYWN0aWNlX3JvdW5kc5RLAIwMc2hvd19vcHRpbWFslImMB2NvbnNlbnSUiYwMY29uc2VudF9maWxllGgKjAxpbnN0cnVjdGlvbnOUiYwEcXVpepSJjA1xdWl6X2F0dGVtcHRzlEsFjA1xdWVzdGlvbm5haXJllImMDHNob3dfcGF5bWVudJSIjA5jb21wbGV0aW9uX3VybJRoCnUu
','','cenyigxn',NULL,NULL,0,1,NULL,'',0,NULL,'masarori',0,'upfront_protection','1',2,1.79783081144918894765e+09);
INSERT INTO "otree_session" VALUES(9,'gAR9lC4=
','gASVhAIAAAAAAAB9lCiMEXBhcnRpY2lwYXRpb25fZmVllIwOb3RyZWUuY3VycmVuY3mUjBFSZWFsV29ybGRDdXJyZW5jeZSTlIwENS4wMJSFlFKUjB1yZWFsX3dvcmxkX2N1cnJlbmN5X3Blcl9wb2ludJRHP/AAAAAAAACMA2RvY5SMAJSMBG5hbWWUjBBzdHJhdGVnaWNfcG9zdGVklIwMZGlzcGxheV9uYW1llIwfU3RyYXRlZ2ljIGJ1eWVyczogcG9zdGVkIHByaWNlc5SMDGFwcF9zZXF1ZW5jZZRdlIwQc3RyYXRlZ2ljX2J1eWVyc5RhjBVudW1fZGVtb19wYXJ0aWNpcGFudHOUSwGMBnJldmxhYpRoDIWUjAZyb3VuZHOUSwKMBmJ1eWVyc5RLCowFdW5pdHOUSwKMCnZhbHVhdGlvbnOUjAd1bmlmb3JtlIwLZmlyc3RfcHJpY2WURwAAAAAAAAAAjAxzZWNvbmRfcHJpY2WURwAAAAAAAAAAjA5lY3VfcGVyX2RvbGxhcpRHQDQAAAAAAACMEGRlY2lzaW9uX3NlY29uZHOUR0BGgAAAAAAAjBFnYXRoZXJpbmdfc2Vjb25kc5RHQF4AAAAAAACMDHBheV90aW1lb3V0c5SIjARzZWVklEsBjA9wcmFjdGljZV9yb3VuZHOUSwCMDHNob3dfb3B0aW1hbJSJjAdjb25zZW50lImMDGNvbnNlbnRfZmlsZZRoCowMaW5zdHJ1Y3Rpb25zlImMBHF1aXqUiYwNcXVpel9hdHRlbXB0c5RLBYwNcXVlc3Rpb25uYWlyZZSJjAxzaG93X3BheW1lbnSUiIwOY29tcGxldGlvbl91cmyUaAp1Lg==
','','rus3tcot',NULL,NULL,0,1,NULL,'',0,NULL,'vovemabi',0,'strategic_buyers','1',2,1.79783081168392610549e+09);
INSERT INTO "otree_session" VALUES(10,'gAR9lC4=
','gASVdAIAAAAAAAB9lCiMEXBhcnRpY2lwYXRpb25fZmVllIwOb3RyZWUuY3VycmVuY3mUjBFSZWFsV29ybGRDdXJyZW5jeZSTlIwENS4wMJSFlFKUjB1yZWFsX3dvcmxkX2N1cnJlbmN5X3Blcl9wb2ludJRHP/AAAAAAAACMA2RvY5SMAJSMBG5hbWWUjBRzdHJhdGVnaWNfY29udGluZ2VudJSMDGRpc3BsYXlfbmFtZZSMI1N0cmF0ZWdpYyBidXllcnM6IGNvbnRpbmdlbnQgcHJpY2VzlIwMYXBwX3NlcXVlbmNllF2UjBBzdHJhdGVnaWNfYnV5ZXJzlGGMFW51bV9kZW1vX3BhcnRpY2lwYW50c5RLAYwGcmV2bGFilGgMhZSMBnJvdW5kc5RLAowGYnV5ZXJzlEsKjAV1bml0c5RLAowKdmFsdWF0aW9uc5SMB3VuaWZvcm2UjAtmaXJzdF9wcmljZZRHAAAAAAAAAACMDmVjdV9wZXJfZG9sbGFylEdANAAAAAAAAIwQZGVjaXNpb25fc2Vjb25kc5RHQEaAAAAAAACMEWdhdGhlcmluZ19zZWNvbmRzlEdAXgAAAAAAAIwMcGF5X3RpbWVvdXRzlIiMBHNlZWSUSwGMD3ByYWN0aWNlX3JvdW5kc5RLAIwMc2hvd19vcHRpbWFslImMB2NvbnNlbnSUiYwMY29uc2VudF9maWxllGgKjAxpbnN0cnVjdGlvbnOUiYwEcXVpepSJjA1xdWl6X2F0dGVtcHRzlEsFjA1xdWVzdGlvbm5haXJllImMDHNob3dfcGF5bWVudJSIjA5jb21wbGV0aW9uX3VybJRoCnUu
','','9gadfdfx',NULL,NULL,0,1,NULL,'',0,NULL,'jazigomu',0,'strategic_buyers','1',2,1.7978308119534239769e+09);
CREATE TABLE otree_taskqueuemessage (
	id INTEGER NOT NULL, 
	method VARCHAR(50), 
	kwargs_json TEXT, 
	epoch_time INTEGER, 
	PRIMARY KEY (id)
);
CREATE TABLE pricing_game_group (
	id INTEGER NOT NULL, 
	id_in_subsession INTEGER, 
	round_number INTEGER, 
	subsession_id INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(subsession_id) REFERENCES pricing_game_subsession (id) ON DELETE CASCADE, 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "pricing_game_group" VALUES(1,1,1,1,1);
INSERT INTO "pricing_game_group" VALUES(2,1,1,2,2);
INSERT INTO "pricing_game_group" VALUES(3,1,1,3,3);
INSERT INTO "pricing_game_group" VALUES(4,1,1,4,4);
INSERT INTO "pricing_game_group" VALUES(5,1,1,5,5);
CREATE TABLE pricing_game_player (
	id INTEGER NOT NULL, 
	id_in_group INTEGER, 
	_payoff TEXT, 
	round_number INTEGER, 
	_role VARCHAR NOT NULL, 
	subsession_id INTEGER, 
	group_id INTEGER, 
	participant_id INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(subsession_id) REFERENCES pricing_game_subsession (id) ON DELETE CASCADE, 
	FOREIGN KEY(group_id) REFERENCES pricing_game_group (id), 
	FOREIGN KEY(participant_id) REFERENCES otree_participant (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "pricing_game_player" VALUES(1,1,'14.00',1,'',1,1,1,1);
INSERT INTO "pricing_game_player" VALUES(2,2,'0',1,'',1,1,2,1);
INSERT INTO "pricing_game_player" VALUES(3,1,'12.60',1,'',2,2,3,2);
INSERT INTO "pricing_game_player" VALUES(4,2,'0',1,'',2,2,4,2);
INSERT INTO "pricing_game_player" VALUES(5,1,'11.20',1,'',3,3,5,3);
INSERT INTO "pricing_game_player" VALUES(6,2,'0',1,'',3,3,6,3);
INSERT INTO "pricing_game_player" VALUES(7,1,'14.00',1,'',4,4,7,4);
INSERT INTO "pricing_game_player" VALUES(8,2,'0',1,'',4,4,8,4);
INSERT INTO "pricing_game_player" VALUES(9,1,'16.80',1,'',5,5,9,5);
INSERT INTO "pricing_game_player" VALUES(10,2,'0',1,'',5,5,10,5);
CREATE TABLE pricing_game_subsession (
	id INTEGER NOT NULL, 
	round_number INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "pricing_game_subsession" VALUES(1,1,1);
INSERT INTO "pricing_game_subsession" VALUES(2,1,2);
INSERT INTO "pricing_game_subsession" VALUES(3,1,3);
INSERT INTO "pricing_game_subsession" VALUES(4,1,4);
INSERT INTO "pricing_game_subsession" VALUES(5,1,5);
CREATE TABLE revlab_meta (name VARCHAR(100) PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO "revlab_meta" VALUES('format','1');
CREATE TABLE strategic_buyers_group (
	id INTEGER NOT NULL, 
	id_in_subsession INTEGER, 
	round_number INTEGER, 
	subsession_id INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(subsession_id) REFERENCES strategic_buyers_subsession (id) ON DELETE CASCADE, 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "strategic_buyers_group" VALUES(1,1,1,1,9);
INSERT INTO "strategic_buyers_group" VALUES(2,1,1,2,10);
CREATE TABLE strategic_buyers_player (
	id INTEGER NOT NULL, 
	id_in_group INTEGER, 
	_payoff TEXT, 
	round_number INTEGER, 
	_role VARCHAR NOT NULL, 
	subsession_id INTEGER, 
	group_id INTEGER, 
	participant_id INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(subsession_id) REFERENCES strategic_buyers_subsession (id) ON DELETE CASCADE, 
	FOREIGN KEY(group_id) REFERENCES strategic_buyers_group (id), 
	FOREIGN KEY(participant_id) REFERENCES otree_participant (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "strategic_buyers_player" VALUES(1,1,'0',1,'',1,1,17,9);
INSERT INTO "strategic_buyers_player" VALUES(2,2,'0',1,'',1,1,18,9);
INSERT INTO "strategic_buyers_player" VALUES(3,1,'0',1,'',2,2,19,10);
INSERT INTO "strategic_buyers_player" VALUES(4,2,'0',1,'',2,2,20,10);
CREATE TABLE strategic_buyers_subsession (
	id INTEGER NOT NULL, 
	round_number INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "strategic_buyers_subsession" VALUES(1,1,9);
INSERT INTO "strategic_buyers_subsession" VALUES(2,1,10);
CREATE TABLE upfront_protection_group (
	id INTEGER NOT NULL, 
	id_in_subsession INTEGER, 
	round_number INTEGER, 
	subsession_id INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(subsession_id) REFERENCES upfront_protection_subsession (id) ON DELETE CASCADE, 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "upfront_protection_group" VALUES(1,1,1,1,8);
CREATE TABLE upfront_protection_player (
	id INTEGER NOT NULL, 
	id_in_group INTEGER, 
	_payoff TEXT, 
	round_number INTEGER, 
	_role VARCHAR NOT NULL, 
	subsession_id INTEGER, 
	group_id INTEGER, 
	participant_id INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(subsession_id) REFERENCES upfront_protection_subsession (id) ON DELETE CASCADE, 
	FOREIGN KEY(group_id) REFERENCES upfront_protection_group (id), 
	FOREIGN KEY(participant_id) REFERENCES otree_participant (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "upfront_protection_player" VALUES(1,1,'0.57',1,'',1,1,15,8);
INSERT INTO "upfront_protection_player" VALUES(2,2,'0.29',1,'',1,1,16,8);
CREATE TABLE upfront_protection_subsession (
	id INTEGER NOT NULL, 
	round_number INTEGER, 
	session_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(session_id) REFERENCES otree_session (id) ON DELETE CASCADE
);
INSERT INTO "upfront_protection_subsession" VALUES(1,1,8);
CREATE INDEX ix_otree_session_archived ON otree_session (archived);
CREATE UNIQUE INDEX ix_otree_session_code ON otree_session (code);
CREATE INDEX ix_otree_session__anonymous_code ON otree_session (_anonymous_code);
CREATE UNIQUE INDEX ix_otree_participant_code ON otree_participant (code);
CREATE INDEX ix_otree_participant_visited ON otree_participant (visited);
CREATE INDEX ix_otree_participant__index_in_pages ON otree_participant (_index_in_pages);
CREATE INDEX ix_lab_run_session_id ON lab_run (session_id);
CREATE INDEX ix_pricing_game_subsession_round_number ON pricing_game_subsession (round_number);
CREATE INDEX ix_capacity_allocation_subsession_round_number ON capacity_allocation_subsession (round_number);
CREATE INDEX ix_upfront_protection_subsession_round_number ON upfront_protection_subsession (round_number);
CREATE INDEX ix_strategic_buyers_subsession_round_number ON strategic_buyers_subsession (round_number);
CREATE INDEX ix_lab_market_run_id ON lab_market (run_id);
CREATE INDEX ix_pricing_game_group_id_in_subsession ON pricing_game_group (id_in_subsession);
CREATE INDEX ix_pricing_game_group_round_number ON pricing_game_group (round_number);
CREATE INDEX ix_capacity_allocation_group_round_number ON capacity_allocation_group (round_number);
CREATE INDEX ix_capacity_allocation_group_id_in_subsession ON capacity_allocation_group (id_in_subsession);
CREATE INDEX ix_upfront_protection_group_id_in_subsession ON upfront_protection_group (id_in_subsession);
CREATE INDEX ix_upfront_protection_group_round_number ON upfront_protection_group (round_number);
CREATE INDEX ix_strategic_buyers_group_round_number ON strategic_buyers_group (round_number);
CREATE INDEX ix_strategic_buyers_group_id_in_subsession ON strategic_buyers_group (id_in_subsession);
CREATE INDEX ix_lab_seat_run_id ON lab_seat (run_id);
CREATE UNIQUE INDEX lab_seat_by_code ON lab_seat (code);
CREATE INDEX ix_lab_seat_participant_id ON lab_seat (participant_id);
CREATE INDEX ix_lab_seat_market_id ON lab_seat (market_id);
CREATE INDEX ix_pricing_game_player_round_number ON pricing_game_player (round_number);
CREATE INDEX ix_pricing_game_player_id_in_group ON pricing_game_player (id_in_group);
CREATE INDEX ix_capacity_allocation_player_round_number ON capacity_allocation_player (round_number);
CREATE INDEX ix_capacity_allocation_player_id_in_group ON capacity_allocation_player (id_in_group);
CREATE INDEX ix_upfront_protection_player_round_number ON upfront_protection_player (round_number);
CREATE INDEX ix_upfront_protection_player_id_in_group ON upfront_protection_player (id_in_group);
CREATE INDEX ix_strategic_buyers_player_id_in_group ON strategic_buyers_player (id_in_group);
CREATE INDEX ix_strategic_buyers_player_round_number ON strategic_buyers_player (round_number);
CREATE INDEX ix_lab_record_seat_id ON lab_record (seat_id);
CREATE UNIQUE INDEX lab_record_once ON lab_record (seat_id, file, step);
COMMIT;
