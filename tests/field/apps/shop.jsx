import '@mantine/core/styles.css';
import {
  Anchor,
  Badge,
  Box,
  Button,
  Card,
  Group,
  MantineProvider,
  Menu,
  Modal,
  NativeSelect,
  Rating,
  SimpleGrid,
  Text,
  TextInput,
  Title,
} from '@mantine/core';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { longName, longNames } from '../names.ts';

const TITLES = Array.from({ length: 48 }, (_, index) =>
  index % 4 === 3 ? 'Gift card' : longName(index, { details: 2 }),
);

function Product({ title, index }) {
  return (
    <Card withBorder padding="sm">
      <Card.Section h={60} mb="xs" bg={['blue.1', 'orange.1', 'gray.2'][index % 3]} />
      <Anchor href={`#product-${index}`} c="dark" fw={600} lineClamp={2}>
        {title}
      </Anchor>
      <Text size="sm" c="dimmed" truncate>
        {longName(index + 11)}
      </Text>
      <Group my={6} wrap="nowrap">
        <Rating value={3.5} fractions={2} readOnly />
        <Badge variant="light">{index % 2 ? 'New' : longName(index + 3)}</Badge>
      </Group>
      <Text size="xs" lineClamp={3}>
        <b>{19 + index} €</b> {longName(index + 5, { details: 4 })}
      </Text>
    </Card>
  );
}

function Shop() {
  const [query, setQuery] = useState('');
  const [count, setCount] = useState(32);
  const [isSaved, setSaved] = useState(false);
  const [list, setList] = useState('No list');
  return (
    <Box p="md">
      <Title order={2} lineClamp={1}>
        {longName(25, { details: 2 })}
      </Title>
      <Group my="sm">
        <TextInput
          id="filter"
          type="search"
          w={200}
          placeholder={longName(26)}
          onChange={({ target }) => setQuery(target.value)}
        />
        <NativeSelect w={200} data={longNames(3, 27)} />
        <TextInput w={200} defaultValue={longName(30)} />
        <Menu width={240}>
          <Menu.Target>
            <Button>Lists</Button>
          </Menu.Target>
          <Menu.Dropdown>
            {longNames(4, 31).map((name, index) => (
              <Menu.Item key={name} onClick={() => setList(`List ${index}`)}>
                <Text size="sm" w={200} truncate>
                  {name}
                </Text>
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
        <Button id="more" onClick={() => setCount(TITLES.length)}>
          More
        </Button>
        <Button id="dialog" onClick={() => setSaved(true)}>
          Save
        </Button>
        <output>{list}</output>
      </Group>
      <SimpleGrid cols={4}>
        {[...TITLES.slice(0, count).entries()]
          .filter(([, title]) => title.toLowerCase().includes(query))
          .map(([index, title]) => (
            <Product key={index} title={title} index={index} />
          ))}
      </SimpleGrid>
      <Modal opened={isSaved} onClose={() => setSaved(false)} title="All is saved." />
    </Box>
  );
}

createRoot(document.querySelector('#root')).render(
  <MantineProvider theme={{ fontFamily: '"Liberation Sans", sans-serif' }}>
    <Shop />
  </MantineProvider>,
);
