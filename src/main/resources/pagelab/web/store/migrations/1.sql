-- Times are milliseconds since 1970, UTC. A released migration never changes: add the next number.

CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

CREATE TABLE platform (
  id INTEGER PRIMARY KEY,
  issuer TEXT NOT NULL,
  client_id TEXT NOT NULL,
  deployments TEXT NOT NULL, -- one a line
  auth_url TEXT NOT NULL,
  token_url TEXT NOT NULL,
  jwks_url TEXT NOT NULL,
  token_audience TEXT NOT NULL,
  UNIQUE (issuer, client_id)
) STRICT;

-- A course owns sets. Whoever knows its code may connect a course of an LMS to it.
CREATE TABLE course (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, code TEXT NOT NULL UNIQUE) STRICT;

-- The people of one course in an LMS or, with no platform, those who hold personal links.
CREATE TABLE class (
  id INTEGER PRIMARY KEY,
  course_id INTEGER NOT NULL REFERENCES course,
  title TEXT NOT NULL,
  platform_id INTEGER REFERENCES platform,
  deployment TEXT,
  context TEXT,
  UNIQUE (platform_id, deployment, context)
) STRICT;
CREATE UNIQUE INDEX one_link_class ON class (course_id) WHERE platform_id IS NULL;

CREATE TABLE member (
  id INTEGER PRIMARY KEY,
  class_id INTEGER NOT NULL REFERENCES class,
  student_id TEXT NOT NULL,
  name TEXT,
  email TEXT,
  login TEXT,
  number TEXT,
  lms_id TEXT,
  staff INTEGER NOT NULL,
  form_token TEXT NOT NULL,
  subject TEXT,
  link_token TEXT UNIQUE,
  UNIQUE (student_id, class_id)
) STRICT;

CREATE TABLE session (
  token_hash TEXT PRIMARY KEY,
  member_id INTEGER NOT NULL REFERENCES member,
  expires INTEGER NOT NULL
) STRICT;
CREATE INDEX session_expiry ON session (expires);

CREATE TABLE ticket (
  token TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  json TEXT NOT NULL,
  expires INTEGER NOT NULL
) STRICT;
CREATE INDEX ticket_expiry ON ticket (expires);

CREATE TABLE problem_set (
  id INTEGER PRIMARY KEY,
  course_id INTEGER NOT NULL REFERENCES course,
  name TEXT NOT NULL,
  revision INTEGER NOT NULL,
  secret TEXT NOT NULL,
  json TEXT NOT NULL, -- the release, without students
  UNIQUE (course_id, name)
) STRICT;

CREATE TABLE variant (
  set_id INTEGER NOT NULL REFERENCES problem_set,
  student_id TEXT NOT NULL,
  json TEXT NOT NULL,
  PRIMARY KEY (set_id, student_id)
) STRICT;

-- The sets that an LMS has let a member into.
CREATE TABLE admission (
  member_id INTEGER NOT NULL REFERENCES member,
  set_id INTEGER NOT NULL REFERENCES problem_set,
  PRIMARY KEY (member_id, set_id)
) STRICT;

CREATE TABLE extension (
  member_id INTEGER NOT NULL REFERENCES member,
  set_id INTEGER NOT NULL REFERENCES problem_set,
  extra_attempts INTEGER NOT NULL,
  extra_hours INTEGER NOT NULL,
  PRIMARY KEY (member_id, set_id)
) STRICT;

CREATE TABLE draft (
  member_id INTEGER NOT NULL REFERENCES member,
  set_id INTEGER NOT NULL REFERENCES problem_set,
  exercise TEXT NOT NULL,
  fields TEXT NOT NULL,
  PRIMARY KEY (member_id, set_id, exercise)
) STRICT;

-- Also the marking queue: a row waits while next_try is set.
CREATE TABLE submission (
  id INTEGER PRIMARY KEY,
  member_id INTEGER NOT NULL REFERENCES member,
  set_id INTEGER NOT NULL REFERENCES problem_set,
  exercise TEXT NOT NULL,
  submitted INTEGER NOT NULL,
  has_code INTEGER NOT NULL,
  result TEXT,
  revision INTEGER NOT NULL DEFAULT 0,
  next_try INTEGER,
  tries INTEGER NOT NULL DEFAULT 0,
  error TEXT,
  withdrawn INTEGER NOT NULL DEFAULT 0, -- its problem has since been replaced
  fields TEXT NOT NULL
) STRICT;
CREATE INDEX submission_work ON submission (member_id, set_id);
CREATE INDEX marking_queue ON submission (has_code, next_try) WHERE next_try IS NOT NULL;

-- Kept as HTML, since to make it again would mean running the student's code again.
CREATE TABLE feedback (
  submission_id INTEGER NOT NULL REFERENCES submission,
  language TEXT NOT NULL,
  html TEXT NOT NULL,
  PRIMARY KEY (submission_id, language)
) STRICT;

CREATE TABLE override (
  member_id INTEGER NOT NULL REFERENCES member,
  set_id INTEGER NOT NULL REFERENCES problem_set,
  exercise TEXT NOT NULL,
  score REAL NOT NULL,
  reason TEXT NOT NULL,
  author TEXT NOT NULL,
  PRIMARY KEY (member_id, set_id, exercise)
) STRICT;

-- The newest grade for one cell of an LMS's gradebook. It waits while next_try is set.
CREATE TABLE delivery (
  id INTEGER PRIMARY KEY,
  member_id INTEGER NOT NULL REFERENCES member,
  set_id INTEGER NOT NULL REFERENCES problem_set,
  line_item TEXT NOT NULL,
  state TEXT NOT NULL DEFAULT 'NO_GRADE',
  score REAL,
  maximum REAL NOT NULL DEFAULT 0,
  submitted INTEGER,
  sent_submitted INTEGER,
  revision INTEGER NOT NULL DEFAULT 0,
  stamp INTEGER NOT NULL DEFAULT 0,
  next_try INTEGER,
  tries INTEGER NOT NULL DEFAULT 0,
  error TEXT,
  UNIQUE (member_id, set_id, line_item)
) STRICT;
CREATE INDEX delivery_queue ON delivery (next_try) WHERE next_try IS NOT NULL;
