-- Lots at rules 1 were counted by release 1.0. An open one is counted again at start-up, a closed one if it is reopened.
alter table lot add column rules integer default 1 not null;
alter table lot add column sample_rejected_at timestamp with time zone;
alter table lot add column work_order varchar(64);
alter table lot add column attributes_json varchar;

alter table unit add column station varchar default '' not null;
alter table unit add column first_id uuid;
alter table unit add column voided boolean default false not null;

create index event_by_subject on event (subject, seq);
