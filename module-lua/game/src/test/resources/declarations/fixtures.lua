function new.fixture() return create_fixture_circle(new.body(), 5, 0, 3) end
