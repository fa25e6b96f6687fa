-- A compact copy of the finished attempts, for the figures across lots. The server makes any missing block anew.
create table fact_block (
    number bigint primary key,
    format integer not null,
    first_millis bigint not null,
    last_millis bigint not null,
    content bytea not null
);
