import { Card, Flex, Input, Menu, Select, Table, Tag, Typography } from 'antd';
import { long, rows } from './texts.js';

const columns = [
  { title: long('A column'), dataIndex: 'name', ellipsis: true },
  { title: 'Link', dataIndex: 'name', ellipsis: true, render: (name) => <a href="#row">{name}</a> },
];

export function App() {
  return (
    <Flex gap={32} align="start">
      <Flex vertical gap={12} style={{ width: 280 }}>
        <Typography.Title level={4} ellipsis>
          {long('A heading')}
        </Typography.Title>
        <Typography.Text ellipsis>{long('A text')}</Typography.Text>
        <Typography.Paragraph ellipsis={{ rows: 2 }}>
          {long('A first sentence').slice(0, -2)}. {long('A second one')}
        </Typography.Paragraph>
        <Tag style={{ maxWidth: '100%', overflow: 'hidden', textOverflow: 'ellipsis' }}>{long('A tag')}</Tag>
        <Select aria-label="Choice" value={1} options={[{ value: 1, label: long('An option') }]} />
        <Input aria-label="Subject" defaultValue={long('A value')} />
        <Card size="small" title={long('A card')}>
          Fits
        </Card>
      </Flex>
      <Flex vertical gap={12} style={{ width: 340 }}>
        <Menu
          mode="inline"
          data-region
          style={{ maxHeight: 180, overflow: 'auto' }}
          items={rows(20).map((row) => ({ key: row, label: long(`Item ${row}`) }))}
        />
        <Table
          size="small"
          pagination={false}
          columns={columns}
          dataSource={rows(2).map((row) => ({ key: row, name: long(`Cell ${row}`) }))}
        />
      </Flex>
    </Flex>
  );
}
