import { Button, Card, Checkbox, Flex, Input, Modal, Rate, Tag, Typography } from 'antd';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { longName, longNames } from '../names.ts';
import { pictureOf } from './pictures.js';

const titleOf = (index) => (index % 6 === 5 ? 'Gift card' : longName(index, { details: 3 + (index % 2) }));

function Result({ index, add }) {
  return (
    <Card size="small" className="result">
      <Flex gap="middle" align="start">
        <img src={pictureOf(index)} alt="" width={140} />
        <div style={{ flex: 1, minWidth: 0 }}>
          <Typography.Title level={5} className="title" ellipsis={{ rows: 2 }} style={{ margin: 0 }}>
            <a href={`#product-${index}`}>{titleOf(index)}</a>
          </Typography.Title>
          <Rate disabled value={3 + (index % 3)} size="small" /> <Tag color="blue">In stock</Tag>
          <Typography.Paragraph type="secondary" ellipsis style={{ margin: 0 }}>
            Sold by {longName(index + 9, { details: 2 })}
          </Typography.Paragraph>
        </div>
        <Flex vertical align="end" gap="small">
          <Typography.Text strong>{19 + index},99 €</Typography.Text>
          <Button onClick={() => add(index)}>Add</Button>
        </Flex>
      </Flex>
    </Card>
  );
}

function Filters() {
  return (
    <Flex component="aside" vertical gap="small" style={{ flex: 'none', width: 170 }}>
      {['On offer', ...longNames(4, 24)].map((name) => (
        <Checkbox key={name}>
          <Typography.Text ellipsis style={{ width: 140 }}>
            {name}
          </Typography.Text>
        </Checkbox>
      ))}
    </Flex>
  );
}

function Suggestions() {
  return (
    <Flex vertical gap="small" style={{ flex: 'none', width: 190 }}>
      {longNames(4, 29).map((name, index) => (
        <Card
          key={name}
          size="small"
          hoverable
          cover={<img src={pictureOf(index + 1)} alt="" height={70} style={{ objectFit: 'cover' }} />}
        >
          <Card.Meta title={name} description={`${7 + index},50 €`} />
        </Card>
      ))}
    </Flex>
  );
}

function Results() {
  const [query, setQuery] = useState('');
  const [count, setCount] = useState(12);
  const [added, add] = useState();
  const [isSaved, setSaved] = useState(false);
  return (
    <>
      <Flex gap="small" align="center" style={{ marginBottom: 12 }}>
        <Input
          id="filter"
          placeholder="Search"
          style={{ width: 300 }}
          onChange={({ target }) => setQuery(target.value)}
        />
        <Button id="more" onClick={() => setCount(count + 12)}>
          More
        </Button>
        <Button id="dialog" onClick={() => setSaved(true)}>
          Save
        </Button>
        <output>{added === undefined ? 'The basket is empty' : `Added ${added}`}</output>
      </Flex>
      <Flex gap="middle" align="start">
        <Filters />
        <Flex component="main" vertical gap="small" style={{ flex: 1, minWidth: 0 }}>
          {[...Array(count).keys()]
            .filter((index) => titleOf(index).toLowerCase().includes(query))
            .map((index) => (
              <Result key={index} index={index} add={add} />
            ))}
        </Flex>
        <Suggestions />
      </Flex>
      <Modal open={isSaved} title="All is saved." footer={null} onCancel={() => setSaved(false)} />
    </>
  );
}

createRoot(document.querySelector('#root')).render(<Results />);
